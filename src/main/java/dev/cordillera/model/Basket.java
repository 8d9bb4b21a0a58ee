package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.basket.BasketPaths;
import dev.cordillera.model.basket.CorrelationMatrix;
import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.variancegamma.GammaClockPaths;
import dev.cordillera.model.variancegamma.VarianceGammaLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several assets; a contract may use some of them. The marginals are either any mix of BLACK_SCHOLES, MERTON, HESTON, BATES,
 * BERGOMI_TWO_FACTOR, LOCAL_VOLATILITY and LOCAL_STOCHASTIC, whose spots have correlated Brownian motions and independent jumps, or all
 * VARIANCE_GAMMA, which are independent unless commonNu is given.
 *
 * @param marginals the model of each asset
 * @param correlation symmetric, positive semi-definite matrix in the marginals' order; default no correlation. For
 *     VARIANCE_GAMMA marginals it correlates the Brownian motions on the common clock, and so needs commonNu
 * @param commonNu variance after one year, in years, of a gamma clock that all VARIANCE_GAMMA marginals share (Wang's
 *     model); at least each marginal's nu, and the closer to it the more they depend on each other; default no clock
 */
@JsonTypeName("BASKET")
public record Basket(
        List<Marginal> marginals,
        @Nullable List<List<Double>> correlation,
        @Nullable Double commonNu) implements ModelSpec {
    private static final String SUPPORTED_MIXES =
            "a basket holds any mix of BLACK_SCHOLES, MERTON, HESTON, BATES, BERGOMI_TWO_FACTOR, LOCAL_VOLATILITY and LOCAL_STOCHASTIC, or only VARIANCE_GAMMA";

    public Basket {
        Require.size(marginals, 1, Limits.BASKET_ASSETS, "marginals");
        Require.distinct(marginals, Marginal::asset, "marginals", "/asset");
        if (correlation != null) {
            CorrelationMatrix.check(correlation, marginals.size(), "correlation");
        }
        Require.positive(commonNu, VarianceGammaLaw.NU.max(), "commonNu");
    }

    @Override
    public List<String> assetNames() {
        return marginals.stream().map(Marginal::asset).toList();
    }

    @Override
    public Stream<String> calibrationIds() {
        return marginals.stream().flatMap(marginal -> marginal.model().calibrationIds());
    }

    /** The same basket with other marginals, in the same order. */
    public Basket withMarginals(List<Marginal> others) {
        return new Basket(others, correlation, commonNu);
    }

    @Override
    public Optional<AssetModel> modelOf(String asset) {
        int index = assetNames().indexOf(asset);
        return index < 0 ? Optional.empty() : marginals.get(index).model().modelOf(asset);
    }

    @Override
    public Basket withModelOf(String asset, AssetModel other) {
        List<Marginal> changed = new ArrayList<>(marginals);
        changed.set(assetNames().indexOf(asset), new Marginal(asset, other));
        return withMarginals(changed);
    }

    @Override
    public double correlationOf(String first, String second) {
        return entry(assetNames().indexOf(first), assetNames().indexOf(second));
    }

    private double entry(int i, int j) {
        return correlation != null ? correlation.get(i).get(j) : i == j ? 1 : 0;
    }

    @Override
    public Basket correlationShifted(BiPredicate<String, String> chosen, double shift) {
        List<String> names = assetNames();
        List<List<Double>> matrix = IntStream.range(0, names.size())
                .mapToObj(i -> IntStream.range(0, names.size())
                        .mapToObj(j -> entry(i, j) + (i != j && chosen.test(names.get(i), names.get(j)) ? shift : 0))
                        .toList())
                .toList();
        return new Basket(marginals, matrix, commonNu);
    }

    @Override
    public List<ModelParameter> sharedParameters() {
        return commonNu == null ? List.of() : List.of(new ModelParameter("commonNu", commonNu, VarianceGammaLaw.NU));
    }

    @Override
    public Basket sharedParameterShifted(int index, double step) {
        return new Basket(marginals, correlation, sharedParameters().get(index).value() + step);
    }

    @Override
    public Dynamics dynamics(List<Underlying> assets) {
        List<ResolvedMarginal> members = assets.stream().map(this::member).toList();
        CorrelationMatrix subMatrix = CorrelationMatrix.submatrix(
                correlation, members.stream().mapToInt(ResolvedMarginal::index).toArray());
        TradingClock clock = assets.get(0).axis().clock();
        Dynamics first = members.get(0).dynamics();
        if (commonNu != null) {
            Simulable paths = onCommonClock(members, subMatrix, commonNu);
            return members.size() == 1 ? first : Dynamics.offering(paths).onClock(clock);
        }
        if (members.size() == 1) {
            return first;
        }
        return Dynamics.offering(
                        first.find(VarianceGammaLaw.class).isPresent()
                                ? onOwnClocks(members, subMatrix)
                                : new BasketPaths(
                                        capabilityOfEach(members, BasketMember.class, SUPPORTED_MIXES), subMatrix))
                .onClock(clock);
    }

    private static Simulable onOwnClocks(List<ResolvedMarginal> members, CorrelationMatrix subMatrix) {
        List<VarianceGammaLaw> laws = capabilityOfEach(members, VarianceGammaLaw.class, SUPPORTED_MIXES);
        if (!subMatrix.isIdentity()) {
            throw new UnsupportedCombination(
                    "/model/correlation",
                    "VARIANCE_GAMMA marginals are correlated only on a common clock; give a commonNu of at least "
                            + Require.text(largestNu(laws)) + ", or leave the correlation out for independent assets");
        }
        return new GammaClockPaths(laws, null);
    }

    private static Simulable onCommonClock(
            List<ResolvedMarginal> members, CorrelationMatrix subMatrix, double commonNu) {
        List<VarianceGammaLaw> laws =
                capabilityOfEach(members, VarianceGammaLaw.class, "commonNu is for VARIANCE_GAMMA marginals only");
        GammaClockPaths.CommonClock clock = new GammaClockPaths.CommonClock(commonNu, subMatrix);
        double largest = largestNu(laws);
        if (clock.nu() < largest) {
            ResolvedMarginal largestNuMember =
                    members.get(laws.stream().map(VarianceGammaLaw::nu).toList().indexOf(largest));
            throw new InvalidInput(
                    "/model/commonNu",
                    "must be at least every marginal's nu, but " + largestNuMember.asset() + " has "
                            + Require.text(largest) + "; was " + Require.text(commonNu));
        }
        return new GammaClockPaths(laws, clock);
    }

    private static double largestNu(List<VarianceGammaLaw> laws) {
        return laws.stream().mapToDouble(VarianceGammaLaw::nu).max().orElseThrow();
    }

    private static <C extends Capability> List<C> capabilityOfEach(
            List<ResolvedMarginal> members, Class<C> kind, String remedy) {
        return members.stream()
                .map(member -> member.dynamics()
                        .find(kind)
                        .orElseThrow(() -> new UnsupportedCombination(
                                "/model/marginals/" + member.index() + "/model",
                                "the " + member.type() + " marginal of " + member.asset() + " cannot join this basket: "
                                        + remedy)))
                .toList();
    }

    private ResolvedMarginal member(Underlying asset) {
        int index = assetNames().indexOf(asset.name());
        Require.that(index >= 0, "/model/marginals", "has no marginal for " + asset.name() + "; add one");
        AssetModel model = marginals.get(index).model().resolved();
        return new ResolvedMarginal(index, asset.name(), model.type(), model.dynamicsOnClock(asset));
    }

    /** A marginal that the contract uses. */
    private record ResolvedMarginal(int index, String asset, String type, Dynamics dynamics) {}
}
