package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.FittedModel;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity;
import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity.VolatilityShift;
import dev.cordillera.calibration.leastsquares.LeastSquaresFit;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.QuoteThinning;
import dev.cordillera.calibration.parametric.MertonFamily;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.Merton;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** The first half of Drimus's first step: a Merton model fitted to the smile at periodYears. */
final class ReferenceSmileStep implements ModelFamily {

    /** A quoted expiry within this fraction of periodYears is used as the smile at periodYears. */
    private static final double EXPIRY_TOLERANCE = 0.1;

    private static final ModelFamily MERTON = new MertonFamily();

    /** Jumps a year. Capped because the variances jump with the stock, and each of their jumps is simulated. */
    private static final double MAX_JUMP_INTENSITY = 20;

    /** The bump of quotes to which the surface is fitted afresh. It is wide, since that fit is not smooth. */
    private static final double REFIT_BUMP = 1e-3;

    private ReferenceSmileStep() {}

    static void run(ForwardVarianceFitState fit, ImpliedVolatilitySurface surface) {
        double years =
                fit.task().asset().axis().clock().calendarYears(fit.model().periodYears());
        QuoteSlice nearest = nearest(fit.task(), years);
        if (!matchesPeriod(nearest, years)) {
            fit.warn(new Warning(
                    "NO_REFERENCE_EXPIRY",
                    "no quoted expiry is within 10% of periodYears, so referenceSmile was fitted to a smile read off the"
                            + " surface; to use quotes, hold periodYears at "
                            + Require.text(fit.task().asset().axis().clock().at(nearest.years()))));
        }
        FittedModel merton =
                LeastSquaresFit.solve(new ReferenceSmileStep(), mertonTask(fit.task(), slice(nearest, years, surface)));
        Map<String, Double> values = new HashMap<>();
        for (ModelParameter parameter : merton.model().parameters()) {
            if (merton.fittedParameters().contains(parameter.name())) {
                values.put(ReferenceSmile.PREFIX + parameter.name(), parameter.value());
            }
        }
        fit.recordFitted(values, merton.converged());
        merton.warnings().stream()
                .filter(warning -> !warning.code().equals("ONE_EXPIRY"))
                .forEach(warning -> fit.warn(new Warning(warning.code(), "in referenceSmile, " + warning.message())));
    }

    /**
     * For each bucket, the derivatives of the smile's four parameters with respect to a shift of its quotes. Between two
     * expiries the shifted surface differs in shape from one fitted afresh to the shifted quotes, and that gap is an error.
     */
    static List<ParameterDerivatives> quoteDerivatives(
            CalibrationTask task,
            ForwardVarianceModel fitted,
            ImpliedVolatilitySurface surface,
            List<QuoteBucket> buckets) {
        double years = task.asset().axis().clock().calendarYears(fitted.periodYears());
        QuoteSlice nearest = nearest(task, years);
        Function<Underlying, double[]> volatilities =
                asset -> slice(nearest, years, ImpliedVolatilitySurface.of(asset, task.execution())).quotes().stream()
                        .mapToDouble(ResolvedQuote::volatility)
                        .toArray();
        boolean quoted = matchesPeriod(nearest, years);
        List<VolatilityShift> shifts = new ArrayList<>();
        for (QuoteBucket bucket : buckets) {
            task.execution().checkpoint();
            shifts.add(VolatilityShift.of(
                    quoted
                            ? nearest.shifts(task.asset(), bucket)
                            : ForwardVarianceQuoteSensitivity.centralDifference(
                                    size -> volatilities.apply(task.asset().quotesShifted(bucket.times(size))))));
        }
        List<QuoteSlice> expiries = task.sheet().slices();
        int next =
                (int) expiries.stream().filter(expiry -> expiry.years() < years).count();
        List<QuoteSlice> neighbours =
                quoted ? List.of() : expiries.subList(Math.max(next - 1, 0), Math.min(next + 1, expiries.size()));
        int[] compared = IntStream.range(0, buckets.size())
                .filter(i ->
                        neighbours.stream().anyMatch(expiry -> buckets.get(i).moves(task.asset(), expiry)))
                .toArray();
        for (int bucket : compared) {
            double[] moves = MathArrays.ebeSubtract(
                    volatilities.apply(Requoting.shifted(
                            task.asset(), task.sheet(), buckets.get(bucket).times(REFIT_BUMP))),
                    volatilities.apply(task.asset()));
            shifts.add(VolatilityShift.of(
                    Arrays.stream(moves).map(move -> move / REFIT_BUMP).toArray()));
        }
        ReferenceSmile smile = fitted.referenceSmile();
        Merton merton = new Merton(smile.volatility(), smile.jumpIntensity(), smile.jumpMean(), smile.jumpVolatility());
        List<ParameterDerivatives> all = ImplicitFunctionSensitivity.of(
                new ReferenceSmileStep(), mertonTask(task, slice(nearest, years, surface)), merton, shifts);
        List<ParameterDerivatives> slopes = new ArrayList<>(all.subList(0, buckets.size()));
        for (int n = 0; n < compared.length; n++) {
            slopes.set(compared[n], slopes.get(compared[n]).comparedWith(all.get(buckets.size() + n)));
        }
        return slopes;
    }

    /** The task of fitting Merton's model to one smile. */
    private static CalibrationTask mertonTask(CalibrationTask task, QuoteSlice smile) {
        SortedMap<String, Double> fixed = new TreeMap<>();
        task.fixed().forEach((name, value) -> {
            if (name.startsWith(ReferenceSmile.PREFIX)) {
                fixed.put(name.substring(ReferenceSmile.PREFIX.length()), value);
            }
        });
        return task.withSheet(new QuoteSheet(List.of(smile), List.of()).reweighted((slice, quote) -> quote.weight()))
                .withFixed(fixed);
    }

    private static QuoteSlice nearest(CalibrationTask task, double years) {
        return QuoteThinning.weightedExpiries(task.sheet()).stream()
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
    private static QuoteSlice slice(QuoteSlice nearest, double years, ImpliedVolatilitySurface surface) {
        if (matchesPeriod(nearest, years)) {
            return nearest;
        }
        Underlying asset = surface.asset();
        Smile smile = surface.smile(years);
        double forward = asset.forwards().pureForward(years);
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
    public List<ParameterSearchRange> parameterRanges() {
        return MERTON.parameterRanges().stream()
                .map(range -> range.name().equals("jumpIntensity")
                        ? ParameterSearchRange.positive(range.name(), range.lower(), MAX_JUMP_INTENSITY)
                        : range)
                .toList();
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        return MERTON.initialGuesses(task);
    }

    @Override
    public boolean hasManyMinima() {
        return true;
    }
}
