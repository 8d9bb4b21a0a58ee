package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.curve.CurveKnots;
import dev.cordillera.calibration.curve.CurveSegments;
import dev.cordillera.calibration.leastsquares.QuoteThinning;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.forwardvariance.ForwardSkewBlock;
import dev.cordillera.model.forwardvariance.ForwardVariancePaths;
import dev.cordillera.model.forwardvariance.ForwardVarianceProcess;
import dev.cordillera.model.forwardvariance.ResetPeriod;
import dev.cordillera.paths.PathRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The second half of Drimus's first step: bootstraps the forward variance curve. The quotes give log contracts, whereas
 * the curve holds expected quadratic variation, and with jumps the two differ. So each segment in turn takes the
 * variance at which the model's log contract equals the market's. Swap marks are expected quadratic variation themselves, so
 * the curve is then scaled to meet them.
 */
final class VarianceCurveStep {

    /** Six days: the forward variance between closer expiries is mostly noise. */
    private static final double MIN_SEGMENT_YEARS = 6 / YearFractions.DAYS_PER_YEAR;

    private static final int MAX_SEGMENTS = 60;
    private static final double MIN_VARIANCE = 1e-6;
    private static final double MAX_VARIANCE = 25;
    private static final int BLOCKS = 16;

    /** Each period's random variance is kept as this many equally likely values. */
    private static final int VARIANCE_BUCKETS = PathRows.SIZE;

    /** This and the next two stop Brent's method on one segment's variance. */
    private static final double ROOT_RELATIVE_TOLERANCE = 1e-10;

    private static final double ROOT_ABSOLUTE_TOLERANCE = 1e-12;
    private static final int MAX_ROOT_EVALUATIONS = 200;

    private final ForwardVarianceFitState fit;
    private final ForwardVarianceProcess process;
    private final double[] ends;

    /** The same in model years. */
    private final double[] modelEnds;

    private final double[] levels;
    private final ForwardSkewBlock smiles;
    private final double[][] ratios;
    private final double[] variances = PathRows.create();

    /** Simulates each period's ratios of variance to forward variance, unless they are given. */
    private VarianceCurveStep(ForwardVarianceFitState fit, double @Nullable [][] ratios) {
        List<ForwardVariance> curve = fit.model().forwardVariances();
        this.fit = fit;
        this.process = fit.model().process(fit.task().asset());
        this.ends = curve.stream().mapToDouble(ForwardVariance::endYears).toArray();
        this.modelEnds = fit.task().asset().axis().clock().at(ends);
        this.levels = curve.stream().mapToDouble(ForwardVariance::variance).toArray();
        this.smiles = new ForwardSkewBlock(process.rule());
        this.ratios = ratios != null
                ? ratios
                : ratios(process.until(modelEnds[ends.length - 1]), fit.task().execution());
    }

    /**
     * The forward variances implied by the log contracts. An expiry ends a segment only if it is far enough from the
     * previous end and its log contract is higher.
     */
    private static List<ForwardVariance> logContractRates(QuoteSheet sheet, ImpliedVolatilitySurface surface) {
        List<QuoteSlice> slices = QuoteThinning.weightedExpiries(sheet);
        double shortest =
                Math.max(MIN_SEGMENT_YEARS, slices.get(slices.size() - 1).years() / (10 * MAX_SEGMENTS));
        int stride = (slices.size() - 1) / MAX_SEGMENTS + 1;
        List<ForwardVariance> rates = new ArrayList<>();
        double from = 0;
        double previousTotal = 0;
        for (int i = (slices.size() - 1) % stride; i < slices.size(); i += stride) {
            double to = slices.get(i).years();
            double total = surface.logContractVariance(to);
            double length = surface.asset().axis().clock().between(from, to);
            if (rates.isEmpty() || (to - from >= shortest && length > 0 && total > previousTotal)) {
                rates.add(new ForwardVariance(
                        to, Math.min(Math.max((total - previousTotal) / length, MIN_VARIANCE), MAX_VARIANCE)));
                from = to;
                previousTotal = total;
            }
        }
        return rates;
    }

    /** Those rates on the segments of the fit, which also end at each swap mark. A mark replaces an expiry near it. */
    static List<ForwardVariance> startingCurve(CalibrationTask task, ImpliedVolatilitySurface surface) {
        List<ForwardVariance> rates = logContractRates(task.sheet(), surface);
        CurveKnots knots = new CurveKnots(task.asset());
        if (knots.years().length == 0) {
            return rates;
        }
        rates.forEach(rate -> knots.add(rate.endYears(), MIN_SEGMENT_YEARS / 2));
        CurveSegments segments = new CurveSegments(task, knots.years());
        return segments.curve(segments.logContractRates());
    }

    static void run(ForwardVarianceFitState fit, ImpliedVolatilitySurface surface) {
        VarianceCurveStep step = new VarianceCurveStep(fit, null);
        step.bootstrap(
                Arrays.stream(step.ends).map(surface::logContractVariance).toArray());
    }

    /**
     * This step as a function of a model near the fitted one, and of the log contract at the end of each segment. It
     * reuses one sample of the variances (common random numbers), so that it is smooth.
     */
    static BiFunction<ForwardVarianceModel, double[], ForwardVarianceModel> bootstrapNear(
            CalibrationTask task, ForwardVarianceModel fitted) {
        double[][] ratios = new VarianceCurveStep(new ForwardVarianceFitState(task, fitted), null).ratios;
        return (model, logContracts) -> {
            ForwardVarianceFitState fit = new ForwardVarianceFitState(task, model);
            new VarianceCurveStep(fit, ratios).bootstrap(logContracts);
            return fit.model();
        };
    }

    private void bootstrap(double[] logContracts) {
        CurveSegments segments = new CurveSegments(fit.task(), ends);
        for (int i = 0; i < ends.length; i++) {
            if (!segments.isFixed(i)) {
                levels[i] = solve(i, logContracts[i]);
            }
        }
        double[] marked = segments.meetingMarks(levels);
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, ends.length)
                .filter(i -> !segments.isFixed(i))
                .forEach(i -> values.put(CurveSegments.name(i), marked[i]));
        segments.missedMarks(marked).ifPresent(fit::warn);
        fit.recordFitted(values, true);
    }

    private double solve(int segment, double target) {
        UnivariateFunction error = level -> {
            fit.task().execution().checkpoint();
            levels[segment] = level;
            return logContract(modelEnds[segment]) - target;
        };
        if (error.value(MIN_VARIANCE) >= 0) {
            return MIN_VARIANCE;
        }
        return error.value(MAX_VARIANCE) <= 0
                ? MAX_VARIANCE
                : new BrentSolver(ROOT_RELATIVE_TOLERANCE, ROOT_ABSOLUTE_TOLERANCE)
                        .solve(MAX_ROOT_EVALUATIONS, error, MIN_VARIANCE, MAX_VARIANCE);
    }

    private double logContract(double expiry) {
        StepFunction curve = new StepFunction(Arrays.copyOf(modelEnds, ends.length - 1), levels);
        List<ResetPeriod> periods = ResetPeriod.every(process.periodYears(), 0, expiry, curve);
        double total = 0;
        for (int i = 0; i < periods.size(); i++) {
            ResetPeriod period = periods.get(i);
            PathRows.affine(variances, period.variance(), ratios[i], 0);
            smiles.set(variances, period.resetYears());
            total += period.length() * smiles.logContractTotal() / VARIANCE_BUCKETS;
        }
        return total;
    }

    /**
     * The distribution of each period's variance over its forward value: the means of equal buckets of a sorted sample,
     * rescaled to their true mean of 1.
     */
    private static double[][] ratios(ForwardVariancePaths paths, Execution execution) {
        int periods = paths.periods().size();
        double[][] samples = new double[periods][BLOCKS * PathRows.SIZE];
        Arrays.fill(samples[0], 1);
        double[] row = PathRows.create();
        paths.sample(BLOCKS, 1, execution, (period, firstPath, rows, logReturn) -> {
            if (period + 1 < periods) {
                rows.forwardRatios(0, row);
                System.arraycopy(row, 0, samples[period + 1], firstPath, PathRows.SIZE);
            }
        });
        double[][] ratios = new double[periods][VARIANCE_BUCKETS];
        for (int i = 0; i < periods; i++) {
            double[] sample = samples[i];
            Arrays.sort(sample);
            double total = Math.max(Arrays.stream(sample).sum(), Double.MIN_NORMAL);
            Arrays.setAll(
                    ratios[i],
                    j -> VARIANCE_BUCKETS
                            * (Arrays.stream(sample, j * BLOCKS, (j + 1) * BLOCKS)
                                            .sum()
                                    / total));
        }
        return ratios;
    }
}
