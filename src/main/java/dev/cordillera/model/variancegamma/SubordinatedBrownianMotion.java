package dev.cordillera.model.variancegamma;

import dev.cordillera.math.BetaQuantile;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BridgeSchedule.BridgeDraw;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import java.util.List;

/**
 * A gamma clock and independent Brownian motions subordinated to it, for a block of paths. The motions are bridged in
 * clock time rather than calendar time, so a motion's last value depends on just two random numbers, however many
 * periods there are and however unevenly the clock runs. It uses one source of uniforms for the clock, and then one for
 * each motion.
 */
final class SubordinatedBrownianMotion {
    /** Covers the bridge's nested bisections: across periods, within a period, and of a halved step. */
    private static final int MAX_STACK_DEPTH = 48;

    private final GammaBridgePlan plan;
    private final int motions;
    private final int firstSource;
    /** Each level holds one span's increments: of the clock, and then of each motion. */
    private final double[][][] stack = new double[MAX_STACK_DEPTH][][];

    private final double[] uniforms = PathRows.create();
    private final double[] share = PathRows.create();
    private final double[] deviation = PathRows.create();
    private int top;

    SubordinatedBrownianMotion(GammaBridgePlan plan, int motions, int firstSource) {
        this.plan = plan;
        this.motions = motions;
        this.firstSource = firstSource;
    }

    void reset() {
        top = 0;
    }

    void advance(int step, Shocks shocks) {
        // Pop the previous step's increments. Below them is the span that starts here, if there is one.
        top--;
        List<BridgeDraw> draws = plan.before(step);
        for (int i = 0; i < draws.size(); i++) {
            BridgeDraw draw = draws.get(i);
            if (stack[++top] == null) {
                stack[top] = PathRows.create(motions + 1);
            }
            double[][] fresh = stack[top];
            for (int row = 0; row <= motions; row++) {
                shocks.uniforms(firstSource + row, draw.rank(), uniforms);
                Simd.KERNELS.inverseNormal(uniforms, fresh[row], PathRows.SIZE);
            }
            if (draw.drawsTotal()) {
                total(plan.total(draw), fresh);
            } else {
                bisect(plan.share(draw), stack[top - 1], fresh);
            }
        }
    }

    /** The clock's increment over this step. */
    double[] clock() {
        return stack[top][0];
    }

    double[] motion(int index) {
        return stack[top][index + 1];
    }

    private void total(GammaQuantile table, double[][] fresh) {
        double[] clock = fresh[0];
        table.values(clock, clock, PathRows.SIZE);
        for (int row = 1; row <= motions; row++) {
            double[] motion = fresh[row];
            for (int p = 0; p < PathRows.SIZE; p++) {
                motion[p] *= Math.sqrt(clock[p]);
            }
        }
    }

    /** Splits a span: its later part overwrites {@code whole}, and its earlier part the normals in {@code fresh}. */
    private void bisect(BetaQuantile table, double[][] whole, double[][] fresh) {
        table.odds(fresh[0], share, PathRows.SIZE);
        bisectClock(whole[0], fresh[0], share, deviation);
        for (int row = 1; row <= motions; row++) {
            bisectMotion(whole[row], fresh[row], share, deviation);
        }
    }

    /** On entry {@code share} holds the odds b / (1 - b) of the beta variate b; on exit, b itself. */
    private static void bisectClock(double[] whole, double[] earlier, double[] share, double[] deviation) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double odds = share[p];
            double rest = 1 / (1 + odds);
            share[p] = odds * rest;
            whole[p] *= rest;
            earlier[p] = whole[p] * odds;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            deviation[p] = Math.sqrt(whole[p] * share[p]);
        }
    }

    private static void bisectMotion(double[] whole, double[] fresh, double[] share, double[] deviation) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double earlier = share[p] * whole[p] + deviation[p] * fresh[p];
            fresh[p] = earlier;
            whole[p] -= earlier;
        }
    }
}
