package dev.cordillera.calibration;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.ResolvedQuote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Parameter;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/** The first half of Drimus's first step: a Merton model fitted to the smile at periodYears. */
final class ReferenceSmileStep implements Family {

    /** An expiry within this share of periodYears stands for it. */
    private static final double NEAR = 0.1;

    private static final Family MERTON = new MertonFamily();

    /** The variances jump as often as the stock, and each of their jumps is simulated. */
    private static final double MOST_INTENSITY = 20;

    private ReferenceSmileStep() {}

    static void run(StagedFit fit, Surface surface) {
        FitTask task = fit.task();
        SortedMap<String, Double> fixed = new TreeMap<>();
        task.fixed().forEach((name, value) -> {
            if (name.startsWith(ReferenceSmile.PREFIX)) {
                fixed.put(name.substring(ReferenceSmile.PREFIX.length()), value);
            }
        });
        QuoteSheet smile =
                new QuoteSheet(List.of(slice(fit, surface)), List.of()).reweighted((slice, quote) -> quote.weight());
        Solution merton =
                LeastSquaresFit.solve(new ReferenceSmileStep(), task.on(smile).holding(fixed));
        Map<String, Double> values = new HashMap<>();
        for (Parameter parameter : merton.model().parameters()) {
            if (merton.fitted().contains(parameter.name())) {
                values.put(ReferenceSmile.PREFIX + parameter.name(), parameter.value());
            }
        }
        fit.found(values, merton.converged());
        merton.warnings().stream()
                .filter(warning -> !warning.code().equals("ONE_EXPIRY"))
                .forEach(warning -> fit.warn(new Warning(warning.code(), "in referenceSmile, " + warning.message())));
    }

    /** The nearest expiry's quotes, or else the surface at periodYears, at as many deviations from the forward. */
    private static QuoteSlice slice(StagedFit fit, Surface surface) {
        double years = fit.model().periodYears();
        QuoteSlice nearest = Thinning.weighed(fit.task().sheet()).stream()
                .min(Comparator.comparingDouble(slice -> Math.abs(FastMath.log(slice.years() / years))))
                .orElseThrow();
        if (Math.abs(nearest.years() - years) <= NEAR * years) {
            return nearest;
        }
        fit.warn(new Warning(
                "NO_REFERENCE_EXPIRY",
                "no quoted expiry is within 10% of periodYears, so referenceSmile was fitted to a smile read off the"
                        + " surface; to use quotes, hold periodYears at " + Require.text(nearest.years())));
        Underlying asset = fit.task().asset();
        Smile smile = surface.smile(years);
        double forward = asset.forward(years);
        List<ResolvedQuote> quotes = new ArrayList<>();
        for (ResolvedQuote quote : nearest.quotes()) {
            double k = FastMath.log(quote.strike() / nearest.forward()) * Math.sqrt(years / nearest.years());
            double strike = forward * FastMath.exp(k);
            quotes.add(new ResolvedQuote(
                    quote.index(),
                    strike,
                    quote.side(),
                    smile.price(quote.side(), forward, strike),
                    smile.deviation(k) / Math.sqrt(years),
                    quote.weight()));
        }
        return new QuoteSlice(years, forward, asset.discountFactor(years), quotes);
    }

    @Override
    public String name() {
        return "FORWARD_VARIANCE's referenceSmile, at the expiry nearest periodYears";
    }

    @Override
    public List<Range> box() {
        return MERTON.box().stream()
                .map(range -> range.name().equals("jumpIntensity")
                        ? Range.positive(range.name(), range.least(), MOST_INTENSITY)
                        : range)
                .toList();
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        return MERTON.guesses(task);
    }

    @Override
    public boolean hasManyMinima() {
        return true;
    }
}
