package dev.cordillera.risk;

import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.QuoteSheet;
import dev.cordillera.model.Basket;
import dev.cordillera.model.Parameter;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import dev.cordillera.risk.Sensitivity.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands each Greek's name, for one trade, into its rows and the partial derivatives behind them. */
final class Sensitivities {

    private final State base;
    private final Axes axes;

    private final List<String> assets;

    Sensitivities(Holding holding) {
        this.base = State.of(holding);
        this.axes = new Axes(holding);

        this.assets =
                holding.contract().assetsIn(holding.market(), holding.model().assetNames());
    }

    List<Sensitivity> of(GreekName name, String pointer, Price price, FitSlopes fits) {
        Function<String, FairVolatility> fair = asset -> new FairVolatility(price, axes, asset, pointer);
        return switch (name) {
            case FAIR_VEGA -> byModel(name, fair.andThen(FairVolatility::vega));
            case FAIR_VOLGA -> byModel(name, fair.andThen(FairVolatility::volga));
            case FAIR_VANNA -> byModel(name, fair.andThen(FairVolatility::vanna));
            case VARIANCE_SWAP_DELTA -> byModel(name, fair.andThen(FairVolatility::varianceSwaps));
            case QUOTE_VEGA ->
                modelled().flatMap(asset -> quoteVegas(asset, pointer, fits)).toList();
            default -> beforePricing(name);
        };
    }

    /**
     * The rows as far as they are known before the price and the calibration Jacobians are. The list of a Greek's
     * derivatives may be incomplete.
     */
    List<Sensitivity> beforePricing(GreekName name) {
        return switch (name) {
            case DELTA -> byAsset(name, asset -> List.of(Term.of(1, axes.spot(asset))));
            case GAMMA -> byAsset(name, asset -> List.of(Term.of(1, axes.spot(asset), axes.spot(asset))));
            case VEGA -> byModel(name, asset -> List.of(Term.of(1, axes.volatility(asset))));
            case VOLGA -> byModel(name, asset -> List.of(Term.of(1, axes.volatility(asset), axes.volatility(asset))));
            case VANNA -> byModel(name, asset -> List.of(Term.of(1, axes.spot(asset), axes.volatility(asset))));
            case FAIR_VEGA, FAIR_VOLGA, FAIR_VANNA, VARIANCE_SWAP_DELTA ->
                byModel(name, asset -> List.of(Term.of(1, axes.presentVolatility(asset))));
            case QUOTE_VEGA -> List.of();
            case THETA ->
                List.of(Sensitivity.of(
                        name,
                        null,
                        axes.time().stream().map(time -> Term.of(1, time)).toList()));
            case RHO -> List.of(Sensitivity.of(name, null, List.of(Term.of(1, axes.rate()))));
            case CORRELATION -> correlations();
            case PARAMETERS ->
                Stream.concat(modelled().flatMap(this::parameters), commonNu()).toList();
        };
    }

    private Stream<String> modelled() {
        return assets.stream().filter(axes::modelled);
    }

    private List<Sensitivity> byAsset(GreekName name, Function<String, List<Term>> terms) {
        return assets.stream()
                .map(asset -> Sensitivity.of(name, asset, terms.apply(asset)))
                .toList();
    }

    private List<Sensitivity> byModel(GreekName name, Function<String, List<Term>> terms) {
        return byAsset(name, asset -> axes.modelled(asset) ? terms.apply(asset) : List.of());
    }

    private Stream<Sensitivity> quoteVegas(String asset, String pointer, FitSlopes fits) {
        if (base.model().readsQuotes()) {
            return QuoteSheet.of(axes.underlying(asset)).slices().stream()
                    .map(slice ->
                            quoteVega(asset, slice.years(), List.of(Term.of(1, axes.quotes(asset, slice.years())))));
        }
        return fits
                .of(asset)
                .orElseThrow(() -> new UnsupportedCombination(
                        pointer,
                        "the parameters of " + asset + " were given, so no quote moves them; ask for VEGA, or use"
                                + " FIT_TO_QUOTES, CALIBRATED or IMPLIED_SURFACE"))
                .stream()
                .map(expiry -> quoteVega(asset, expiry.expiryYears(), throughFit(asset, expiry.slopes())));
    }

    private List<Term> throughFit(String asset, QuoteSensitivity.Slopes slopes) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < slopes.values().length; i++) {
            int parameter = i;
            List<Double> errors =
                    slopes.errors().stream().map(error -> error[parameter]).toList();
            if (slopes.values()[i] != 0 || errors.stream().anyMatch(error -> error != 0)) {
                terms.add(new Term(slopes.values()[i], Derivative.to(axes.parameter(asset, i)), errors));
            }
        }
        return terms;
    }

    private static Sensitivity quoteVega(String asset, double expiry, List<Term> terms) {
        return new Sensitivity(GreekName.QUOTE_VEGA, asset, null, null, expiry, terms);
    }

    private List<Sensitivity> correlations() {
        List<Sensitivity> pairs = new ArrayList<>();
        if (base.model() instanceof Basket basket) {
            List<String> names = modelled().toList();
            for (int i = 0; i < names.size(); i++) {
                for (String other : names.subList(i + 1, names.size())) {
                    List<Term> terms = List.of(Term.of(1, axes.correlation(basket, names.get(i), other)));
                    pairs.add(new Sensitivity(GreekName.CORRELATION, names.get(i), other, null, null, terms));
                }
            }
        }
        return pairs;
    }

    private Stream<Sensitivity> parameters(String asset) {
        List<Parameter> parameters = base.modelOf(asset).orElseThrow().parameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> parameter(asset, parameters.get(i).name(), axes.parameter(asset, i)));
    }

    private Stream<Sensitivity> commonNu() {
        return base.model() instanceof Basket basket && basket.commonNu() != null
                ? Stream.of(parameter(null, "commonNu", axes.commonNu(basket, basket.commonNu())))
                : Stream.empty();
    }

    private static Sensitivity parameter(@Nullable String asset, String name, Axis axis) {
        return new Sensitivity(GreekName.PARAMETERS, asset, null, name, null, List.of(Term.of(1, axis)));
    }
}
