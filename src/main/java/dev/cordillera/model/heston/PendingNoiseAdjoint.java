package dev.cordillera.model.heston;

import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;

/** Takes back the spot's noise that is drawn once a period, whose variance the period's steps have added up. */
final class PendingNoiseAdjoint {
    /** The adjoint of that variance. */
    final double[] onVariance = PathRows.create();

    /** Tapes the draw that ended a period. */
    static void record(QuadraticExponentialStepper forward, Tape tape) {
        tape.push(forward.drawnVariance());
        tape.push(forward.drawnNormals());
    }

    /** Where nothing was drawn, the variance was carried into the next period. */
    void reverse(Tape tape, double[] onReturn) {
        double[] normals = tape.pop();
        double[] drawn = tape.pop();
        for (int p = 0; p < PathRows.SIZE; p++) {
            onVariance[p] = drawn[p] > 0 ? onReturn[p] * normals[p] / (2 * Math.sqrt(drawn[p])) : onVariance[p];
        }
    }

    void finishIfFirst(int step) {
        if (step == 0) {
            Arrays.fill(onVariance, 0);
        }
    }
}
