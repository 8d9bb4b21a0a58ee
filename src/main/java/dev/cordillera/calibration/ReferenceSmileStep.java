package dev.cordillera.calibration;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.ResolvedQuote;
import dev.cordillera.market.Times;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.Merton;
import dev.cordillera.model.Parameter;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** The first half of Drimus's first step: a Merton model fitted to the smile at periodYears. */
final class ReferenceSmileStep implements Family {

    /** A quoted expiry within this fraction of periodYears is used as the smile at periodYears. */
    private static final double EXPIRY_TOLERANCE = 0.1;

    private static final Family MERTON = new MertonFamily();

    /** Jumps a year. Capped because the variances jump with the stock, and each of their jumps is simulated. */
    private static final double MAX_JUMP_INTENSITY = 20;

    private ReferenceSmileStep() {}

    static void run(StagedFit fit, Surface surface) {
        double years = fit.model().periodYears();
        QuoteSlice nearest = nearest(fit.task(), years);
        if (!matchesPeriod(nearest, years)) {
            fit.warn(new Warning(
                    "NO_REFERENCE_EXPIRY",
                    "no quoted expiry is within 10% of periodYears, so referenceSmile was fitted to a smile read off the"
                            + " surface; to use quotes, hold periodYears at " + Require.text(nearest.years())));
        }
        Solution merton =
                LeastSquaresFit.solve(new ReferenceSmileStep(), mertonTask(fit.task(), slice(nearest, years, surface)));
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

    /** For each expiry, the derivatives of the smile's four parameters with respect to a shift of its quotes. */
    static List<QuoteSensitivity.Slopes> slopes(FitTask task, ForwardVarianceModel fitted, Surface surface) {
        double years = fitted.periodYears();
        QuoteSlice nearest = nearest(task, years);
        List<IntToDoubleFunction> shifts = new ArrayList<>();
        for (QuoteSlice expiry : task.sheet().slices()) {
            if (matchesPeriod(nearest, years)) {
                shifts.add(i -> Times.same(expiry.years(), nearest.years()) ? 1 : 0);
            } else {
                task.execution().checkpoint();
                double[] moves = StagedSensitivity.slopes(size -> {
                    Underlying shifted = task.asset().quotesShifted(at -> Times.same(at, expiry.years()) ? size : 0);
                    return slice(nearest, years, Surface.of(shifted)).quotes().stream()
                            .mapToDouble(ResolvedQuote::volatility)
                            .toArray();
                });
                shifts.add(i -> moves[i]);
            }
        }
        ReferenceSmile smile = fitted.referenceSmile();
        Merton merton = new Merton(smile.volatility(), smile.jumpIntensity(), smile.jumpMean(), smile.jumpVolatility());
        return ImplicitDerivatives.of(
                new ReferenceSmileStep(), mertonTask(task, slice(nearest, years, surface)), merton, shifts);
    }

    /** The task of fitting Merton's model to one smile. */
    private static FitTask mertonTask(FitTask task, QuoteSlice smile) {
        SortedMap<String, Double> fixed = new TreeMap<>();
        task.fixed().forEach((name, value) -> {
            if (name.startsWith(ReferenceSmile.PREFIX)) {
                fixed.put(name.substring(ReferenceSmile.PREFIX.length()), value);
            }
        });
        return task.on(new QuoteSheet(List.of(smile), List.of()).reweighted((slice, quote) -> quote.weight()))
                .holding(fixed);
    }

    private static QuoteSlice nearest(FitTask task, double years) {
        return Thinning.weighed(task.sheet()).stream()
                .min(Comparator.comparingDouble(slice -> Math.abs(FastMath.log(slice.years() / years))))
                .orElseThrow();
    }

    private static boolean matchesPeriod(QuoteSlice nearest, double years) {
        return Math.abs(nearest.years() - years) <= EXPIRY_TOLERANCE * years;
    }

    /**
     * The nearest expiry's quotes if it matches periodYears. Otherwise quotes read off the surface at periodYears, at
     * the same values of {@code ln(K / F) / sqrt(T)}.
     */
    private static QuoteSlice slice(QuoteSlice nearest, double years, Surface surface) {
        if (matchesPeriod(nearest, years)) {
            return nearest;
        }
        Underlying asset = surface.asset();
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
                        ? Range.positive(range.name(), range.least(), MAX_JUMP_INTENSITY)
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
