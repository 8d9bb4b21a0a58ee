package dev.cordillera.math.leastsquares;

import dev.cordillera.math.Execution;
import dev.cordillera.math.leastsquares.ResidualFunction.ResidualsAndJacobian;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Levenberg-Marquardt with box constraints, and Nielsen's rule for the damping. Coordinates should be scaled so that 1
 * is a large move in each (take logarithms of positive quantities), since all are damped alike. A step that gains less
 * than half its prediction gets a second-order correction: it is solved again with the residuals found at its end,
 * which lets it follow a curved valley.
 *
 * <p>The optimiser of commons-math3 has no bounds. Its validator clips a step after solving for it, so it stalls on a
 * bound short of the minimum, and it cannot step back from a point where the residuals are undefined. Here each step
 * solves the bounded problem.
 */
public final class BoundedLeastSquares {
    /** The smallest relative reduction in the sum of squares worth a step, for residuals exact to rounding. */
    public static final double TIGHTEST_RELATIVE_GAIN = 1e-10;
    /** A search that finds no better point has converged if the predicted relative reduction is below this. */
    private static final double STALLED_GAIN = 1e-4;
    /**
     * A search in a flat valley has converged if its relative reduction over {@link #SLOW_PROGRESS_STEPS} steps is
     * below this.
     */
    private static final double SLOW_PROGRESS_GAIN = 1e-6;

    private static final int SLOW_PROGRESS_STEPS = 8;
    private static final double INITIAL_DAMPING = 1e-4;
    private static final double MIN_DAMPING = 1e-12;

    /** The largest step in any one coordinate. */
    private static final double MAX_STEP = 1.5;

    /** A step is accepted if it achieves more than this fraction of its predicted reduction. */
    private static final double MIN_ACCEPTED_GAIN_RATIO = 1e-4;

    /** A step is not tried unless its predicted reduction exceeds this fraction of a negligible one. */
    private static final double MIN_PREDICTED_GAIN_RATIO = 1e-3;

    /** An accepted step lowers the damping at most tenfold. */
    private static final double MIN_DAMPING_FACTOR = 0.1;

    /** Multiplies the damping after a rejected step, and doubles with each further rejection. */
    private static final double INITIAL_DAMPING_GROWTH = 4;

    private final double[] lower;
    private final double[] upper;
    private final double noise;
    private final double minRelativeGain;
    private final double initialDamping;

    /** Creates a search that goes on to {@link #TIGHTEST_RELATIVE_GAIN}. */
    public BoundedLeastSquares(double[] lower, double[] upper, double noise) {
        this(lower, upper, noise, TIGHTEST_RELATIVE_GAIN);
    }

    /**
     * Creates a search within the given bounds.
     *
     * @param noise a root of the sum of squares too small to matter, or to be computed reliably
     * @param minRelativeGain the search has converged once the undamped step would reduce the sum of squares by less
     *     than this fraction
     */
    public BoundedLeastSquares(double[] lower, double[] upper, double noise, double minRelativeGain) {
        this(lower, upper, noise, minRelativeGain, INITIAL_DAMPING);
    }

    private BoundedLeastSquares(
            double[] lower, double[] upper, double noise, double minRelativeGain, double initialDamping) {
        this.initialDamping = initialDamping;
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.noise = noise;
        this.minRelativeGain = minRelativeGain;
    }

    /** The same search with another first damping, relative to the largest curvature. A small one suits a start near the minimum. */
    public BoundedLeastSquares withInitialDamping(double damping) {
        return new BoundedLeastSquares(lower, upper, noise, minRelativeGain, damping);
    }

    /** The best point found from a start, which is moved into the box; nothing if the residuals are undefined there. */
    public Optional<LeastSquaresMinimum> minimise(
            ResidualFunction residuals, double[] start, int maxEvaluations, Execution execution) {
        double[] point = moved(start, new double[start.length]);
        return finiteResiduals(residuals, point)
                .map(first -> new LevenbergMarquardtSearch(residuals, point, first).run(maxEvaluations, execution));
    }

    private static Optional<ResidualsAndJacobian> finiteResiduals(ResidualFunction residuals, double[] point) {
        return residuals.at(point).filter(found -> Double.isFinite(found.sumOfSquares()));
    }

    /** The point after a step, exactly on any bound that the step reaches. */
    private double[] moved(double[] point, double[] step) {
        double[] moved = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            double inside = Math.min(Math.max(point[j] + step[j], lower[j]), upper[j]);
            moved[j] = step[j] <= lower[j] - point[j] ? lower[j] : step[j] >= upper[j] - point[j] ? upper[j] : inside;
        }
        return moved;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record TrialStep(double[] step, ResidualsAndJacobian atEnd, double reduction) {}

    private final class LevenbergMarquardtSearch {
        private final ResidualFunction residuals;
        private double[] point;
        private ResidualsAndJacobian current;
        private double cost;
        private double damping = initialDamping;
        private int evaluations = 1;

        LevenbergMarquardtSearch(ResidualFunction residuals, double[] point, ResidualsAndJacobian current) {
            this.residuals = residuals;
            this.point = point;
            this.current = current;
            this.cost = current.sumOfSquares();
        }

        LeastSquaresMinimum run(int maxEvaluations, Execution execution) {
            double[] recentCosts = new double[SLOW_PROGRESS_STEPS];
            Arrays.fill(recentCosts, Double.POSITIVE_INFINITY);
            for (int steps = 0; point.length > 0 && cost > noise * noise; steps++) {
                execution.checkpoint();
                NormalEquations model = NormalEquations.of(current.jacobian().get(), current.values());
                if (!model.hasUsableJacobian()) {
                    return result(false);
                }
                if (model.predictedReduction(step(model, MIN_DAMPING)) <= negligible(minRelativeGain)) {
                    break;
                }
                boolean flat = model.predictedReduction(step(model, INITIAL_DAMPING)) <= negligible(STALLED_GAIN);
                if (flat
                        && recentCosts[steps % SLOW_PROGRESS_STEPS] - cost
                                <= SLOW_PROGRESS_GAIN * cost + 2 * noise * Math.sqrt(cost)) {
                    break;
                }
                recentCosts[steps % SLOW_PROGRESS_STEPS] = cost;
                if (!advance(model, maxEvaluations, execution)) {
                    return result(flat && evaluations < maxEvaluations);
                }
            }
            return result(true);
        }

        /** Raises the damping until a step lowers the sum of squares, and takes it. */
        private boolean advance(NormalEquations model, int maxEvaluations, Execution execution) {
            for (double growth = INITIAL_DAMPING_GROWTH; evaluations < maxEvaluations; growth *= 2) {
                execution.checkpoint();
                double[] step = step(model, damping);
                double predicted = model.predictedReduction(step);
                if (!(predicted > MIN_PREDICTED_GAIN_RATIO * negligible(TIGHTEST_RELATIVE_GAIN))) {
                    return false;
                }
                TrialStep trial = attempt(step);
                if (trial != null && trial.reduction < predicted / 2 && evaluations < maxEvaluations) {
                    TrialStep corrected = attempt(step(model.correctedAt(step, trial.atEnd.values()), damping));
                    trial = corrected != null && corrected.reduction > trial.reduction ? corrected : trial;
                }
                if (trial != null && trial.reduction > MIN_ACCEPTED_GAIN_RATIO * predicted) {
                    double quality = 2 * trial.reduction / predicted - 1;
                    damping = Math.max(
                            damping * Math.max(MIN_DAMPING_FACTOR, 1 - quality * quality * quality), MIN_DAMPING);
                    point = moved(point, trial.step);
                    current = trial.atEnd;
                    cost = current.sumOfSquares();
                    return true;
                }
                damping *= growth;
            }
            return false;
        }

        private @Nullable TrialStep attempt(double[] step) {
            evaluations++;
            return finiteResiduals(residuals, moved(point, step))
                    .map(atEnd -> new TrialStep(step, atEnd, cost - atEnd.sumOfSquares()))
                    .orElse(null);
        }

        private double[] step(NormalEquations model, double withDamping) {
            double[] down = new double[point.length];
            double[] up = new double[point.length];
            for (int j = 0; j < point.length; j++) {
                down[j] = Math.max(lower[j] - point[j], -MAX_STEP);
                up[j] = Math.min(upper[j] - point[j], MAX_STEP);
            }
            return model.step(withDamping, down, up);
        }

        private double negligible(double share) {
            return share * cost + noise * noise;
        }

        private LeastSquaresMinimum result(boolean converged) {
            return new LeastSquaresMinimum(point, cost, converged);
        }
    }
}
