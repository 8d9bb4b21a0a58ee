package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.model.localvolatility.LeveragedPaths;
import dev.cordillera.model.localvolatility.SurfaceMarginals;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stochastic variance times a leverage function of time and price, which is calibrated so that the model reprices the asset's surface.
 * The quotes set the level and the smile; the stochastic model and the mixing weight set the forward smile and the volatility of
 * volatility, which European options cannot determine.
 *
 * @param stochastic HESTON or BERGOMI_TWO_FACTOR, as parameters or as a fit. The leverage absorbs Bergomi's curve, which has no effect
 * @param mixing multiplies Heston's sigma or Bergomi's nu, from 0 to 2; 0 is LOCAL_VOLATILITY, and the default is 1
 */
@JsonTypeName("LOCAL_STOCHASTIC")
public record LocalStochastic(
        StochasticSpec stochastic, @Nullable Double mixing) implements AssetModel {
    public static final Domain MIXING = Domain.of(0, 2);

    /** Leverage is local volatility over the root of a variance, which must not start below this. */
    private static final double MIN_INITIAL_VARIANCE = 1e-8;

    public LocalStochastic {
        MIXING.check(mixing, "mixing");
        Require.that(
                !(stochastic instanceof FitToQuotes fit)
                        || List.of("HESTON", "BERGOMI_TWO_FACTOR").contains(fit.family()),
                "stochastic/family",
                "must be HESTON or BERGOMI_TWO_FACTOR");
        Require.that(
                !(stochastic instanceof Heston heston) || heston.v0() >= MIN_INITIAL_VARIANCE,
                "stochastic/v0",
                "must be at least " + Require.text(MIN_INITIAL_VARIANCE)
                        + ", since no leverage makes a volatility of nothing");
    }

    /** The same with the parameters of a fit in place of the reference to it. */
    public LocalStochastic over(AssetModel fitted) {
        if (fitted instanceof LeverageableModel model) {
            return new LocalStochastic(model, mixing);
        }
        throw new UnsupportedCombination(
                "stochastic", "is a fit of " + fitted.type() + "; use one of HESTON or BERGOMI_TWO_FACTOR");
    }

    @Override
    public Optional<AssetModel> modelOf(String asset) {
        return stochastic instanceof LeverageableModel ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Stream<String> calibrationIds() {
        return ((SingleAssetSpec) stochastic).calibrationIds();
    }

    private LeverageableModel model() {
        return (LeverageableModel) ((SingleAssetSpec) stochastic).resolved();
    }

    private double weight() {
        return Objects.requireNonNullElse(mixing, 1.0);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        if (weight() == 0) {
            return new LocalVolatility().dynamics(asset);
        }
        LeverageableModel mixed = model().mixed(weight());
        Dynamics own = mixed.dynamics(asset);
        SurfaceMarginals marginals = new SurfaceMarginals(asset);
        return Dynamics.offering(
                new QuotedSurface(asset),
                marginals,
                new LeveragedPaths(
                        marginals,
                        own.find(StochasticVariance.class).orElseThrow(),
                        own.find(Simulable.class).orElseThrow(),
                        List.of(mixed, asset.axis())));
    }

    @Override
    public boolean readsQuotes() {
        return true;
    }

    /** The quotes set the level of volatility, so none of these is moved by a shift of it. */
    @Override
    public List<ModelParameter> parameters() {
        return Stream.concat(
                        Stream.of(new ModelParameter("mixing", weight(), MIXING)),
                        model().parameters().stream()
                                .map(each ->
                                        new ModelParameter("stochastic/" + each.name(), each.value(), each.domain())))
                .toList();
    }

    /** Where a parameter of the stochastic model stands among {@link #parameters}; nowhere if it has no effect, as Bergomi's curve has none. */
    public OptionalInt placeOf(int stochasticParameter) {
        int curve = model() instanceof BergomiTwoFactor bergomi
                ? bergomi.forwardVariances().size()
                : 0;
        return weight() > 0 && stochasticParameter < model().parameters().size() - curve
                ? OptionalInt.of(stochasticParameter + 1)
                : OptionalInt.empty();
    }

    @Override
    public LocalStochastic with(double[] values) {
        return new LocalStochastic(model().with(Arrays.copyOfRange(values, 1, values.length)), values[0]);
    }
}
