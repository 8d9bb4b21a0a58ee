package dev.cordillera.math.leastsquares;

import dev.cordillera.math.Execution;
import dev.cordillera.math.leastsquares.Residuals.Evaluation;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Levenberg and Marquardt's method within a box, with Nielsen's rule for the damping. Coordinates should be scaled so
 * that 1 is a large move in each (take logarithms of positive quantities), since they are all damped alike. A step
 * that disappoints is solved again with the residuals found at its end, which bends it along a curved valley.
 *
 * <p>The optimiser of commons-math3 has no bounds. Its validator clips a step after solving for it, so it stalls on a
 * bound short of the minimum, and it cannot step back from a point where the residuals are undefined. Here each step
 * solves the bounded problem.
 */
public final class BoundedLeastSquares {
    /** The share of the sum of squares worth a step when the residuals are exact to rounding. */
    public static final double FINEST_GAIN = 1e-10;
    /** A search that can make no progress has converged if the model promises less than this share. */
    private static final double STALLED_GAIN = 1e-4;
    /** So has one that gains less than this share over {@link #WINDOW} steps along a flat valley. */
    private static final double CREEP = 1e-6;

    private static final int WINDOW = 8;
    private static final double FIRST_DAMPING = 1e-4;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double LONGEST_STEP = 1.5;

    private final double[] least;
    private final double[] most;
    private final double noise;
    private final double leastGain;

    /** Creates a search that goes on to {@link #FINEST_GAIN}. */
    public BoundedLeastSquares(double[] least, double[] most, double noise) {
        this(least, most, noise, FINEST_GAIN);
    }

    /**
     * Creates a search of one box.
     *
     * @param noise a root of the sum of squares too small to matter, or to be computed reliably
     * @param leastGain it has converged once the undamped step would gain less than this share of the sum of squares
     */
    public BoundedLeastSquares(double[] least, double[] most, double noise, double leastGain) {
        this.least = least.clone();
        this.most = most.clone();
        this.noise = noise;
        this.leastGain = leastGain;
    }

    /** The best point found from a start, which is moved into the box; nothing if the residuals are undefined there. */
    public Optional<Minimum> minimise(Residuals residuals, double[] start, int mostEvaluations, Execution execution) {
        double[] point = moved(start, new double[start.length]);
        return defined(residuals, point)
                .map(first -> new Search(residuals, point, first).run(mostEvaluations, execution));
    }

    private static Optional<Evaluation> defined(Residuals residuals, double[] point) {
        return residuals.at(point).filter(found -> Double.isFinite(found.sumOfSquares()));
    }

    /** The point after a step, exactly on any bound that the step reaches. */
    private double[] moved(double[] point, double[] step) {
        double[] moved = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            double inside = Math.min(Math.max(point[j] + step[j], least[j]), most[j]);
            moved[j] = step[j] <= least[j] - point[j] ? least[j] : step[j] >= most[j] - point[j] ? most[j] : inside;
        }
        return moved;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Trial(double[] step, Evaluation there, double gained) {}

    private final class Search {
        private final Residuals residuals;
        private double[] point;
        private Evaluation here;
        private double cost;
        private double damping = FIRST_DAMPING;
        private int evaluations = 1;

        Search(Residuals residuals, double[] point, Evaluation here) {
            this.residuals = residuals;
            this.point = point;
            this.here = here;
            this.cost = here.sumOfSquares();
        }

        Minimum run(int mostEvaluations, Execution execution) {
            double[] earlier = new double[WINDOW];
            Arrays.fill(earlier, Double.POSITIVE_INFINITY);
            for (int steps = 0; point.length > 0 && cost > noise * noise; steps++) {
                execution.checkpoint();
                NormalEquations model = NormalEquations.of(here.jacobian().get(), here.values());
                if (!model.informative()) {
                    return ended(false);
                }
                if (model.gain(step(model, LEAST_DAMPING)) <= negligible(leastGain)) {
                    break;
                }
                boolean flat = model.gain(step(model, FIRST_DAMPING)) <= negligible(STALLED_GAIN);
                if (flat && earlier[steps % WINDOW] - cost <= CREEP * cost + 2 * noise * Math.sqrt(cost)) {
                    break;
                }
                earlier[steps % WINDOW] = cost;
                if (!advance(model, mostEvaluations, execution)) {
                    return ended(flat && evaluations < mostEvaluations);
                }
            }
            return ended(true);
        }

        /** Raises the damping until a step lowers the sum of squares, and takes it. */
        private boolean advance(NormalEquations model, int mostEvaluations, Execution execution) {
            for (double growth = 4; evaluations < mostEvaluations; growth *= 2) {
                execution.checkpoint();
                double[] step = step(model, damping);
                double expected = model.gain(step);
                if (!(expected > 1e-3 * negligible(FINEST_GAIN))) {
                    return false;
                }
                Trial trial = attempt(step);
                if (trial != null && trial.gained < expected / 2 && evaluations < mostEvaluations) {
                    Trial bent = attempt(step(model.through(step, trial.there.values()), damping));
                    trial = bent != null && bent.gained > trial.gained ? bent : trial;
                }
                if (trial != null && trial.gained > 1e-4 * expected) {
                    double quality = 2 * trial.gained / expected - 1;
                    damping = Math.max(damping * Math.max(0.1, 1 - quality * quality * quality), LEAST_DAMPING);
                    point = moved(point, trial.step);
                    here = trial.there;
                    cost = here.sumOfSquares();
                    return true;
                }
                damping *= growth;
            }
            return false;
        }

        private @Nullable Trial attempt(double[] step) {
            evaluations++;
            return defined(residuals, moved(point, step))
                    .map(there -> new Trial(step, there, cost - there.sumOfSquares()))
                    .orElse(null);
        }

        private double[] step(NormalEquations model, double withDamping) {
            double[] down = new double[point.length];
            double[] up = new double[point.length];
            for (int j = 0; j < point.length; j++) {
                down[j] = Math.max(least[j] - point[j], -LONGEST_STEP);
                up[j] = Math.min(most[j] - point[j], LONGEST_STEP);
            }
            return model.step(withDamping, down, up);
        }

        private double negligible(double share) {
            return share * cost + noise * noise;
        }

        private Minimum ended(boolean converged) {
            return new Minimum(point, cost, converged);
        }
    }
}
