package dev.cordillera.risk.score;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.PathRows;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.util.FastMath;

/**
 * An increment's scores, by cubic interpolation in {@code ln z + z}, where z is the distance from the cusp in standard
 * deviations. A node is worked out when a path first comes near it. Threads share the table.
 */
public final class ScoreTable {
    /** The distance between nodes, in {@code ln z + z}. */
    private static final double SPACING = 0.1;

    /** The least z. Values nearer the cusp take the scores there. */
    private static final double NEAREST = 1e-14;

    /** Standard deviations beyond the mean. No path gets this far. */
    private static final double FARTHEST = 100;

    private static final double FIRST_NODE = FastMath.log(NEAREST) - 2 * SPACING;

    /** Iterations that solve {@code ln z + z = target} for a node. */
    private static final int NEWTON_STEPS = 8;

    private final VarianceGammaIncrement law;
    private final ScoreMethod source;
    private final Execution execution;
    private final double deviation;
    private final double farthest;

    /** Nodes of the two sides alternate. */
    private final AtomicReferenceArray<double[]> nodes;

    public ScoreTable(VarianceGammaIncrement law, ScoreMethod source, Execution execution) {
        this.law = law;
        this.source = source;
        this.execution = execution;
        this.deviation = law.deviation();
        this.farthest = FARTHEST + Math.abs(law.shape() * law.drift()) / deviation;
        this.nodes = new AtomicReferenceArray<>(2 * ((int) place(farthest) + 4));
    }

    private static double place(double z) {
        return (FastMath.log(z) + z - FIRST_NODE) / SPACING;
    }

    /** Writes a row for each score. */
    void scores(double[] values, double[][] out) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double place = place(Math.min(Math.max(Math.abs(values[p]) / deviation, NEAREST), farthest));
            int below = (int) place;
            int index = 2 * below + (values[p] < 0 ? 1 : 0);
            double t = place - below;
            double[] a = node(index - 2);
            double[] b = node(index);
            double[] c = node(index + 2);
            double[] d = node(index + 4);
            double outer = t * (t - 1) / 6;
            double inner = (t + 1) * (t - 2) / 2;
            for (int i = 0; i < VarianceGammaIncrement.SCORES; i++) {
                out[i][p] = outer * ((t + 1) * d[i] - (t - 2) * a[i]) + inner * ((t - 1) * b[i] - t * c[i]);
            }
        }
    }

    private double[] node(int index) {
        double[] scores = nodes.get(index);
        if (scores == null) {
            execution.checkpoint();
            int along = index / 2;
            double target = FIRST_NODE + SPACING * along;
            // Newton's method on ln z, from above, where it cannot overshoot.
            double log = target < 1 ? target : FastMath.log(target);
            for (int i = 0; i < NEWTON_STEPS; i++) {
                double z = FastMath.exp(log);
                log -= (log + z - target) / (1 + z);
            }
            scores = source.at(law, (index % 2 == 0 ? deviation : -deviation) * FastMath.exp(log));
            nodes.set(index, scores);
        }
        return scores;
    }
}
