package dev.cordillera.pricing.fourier;

import static dev.cordillera.math.simd.Simd.KERNELS;
import static dev.cordillera.pricing.fourier.FilonRule.NODES;
import static dev.cordillera.pricing.fourier.FilonRule.SERIES_LENGTH;

import dev.cordillera.math.Execution;
import java.util.List;

/**
 * Integrates one series at many strikes without storing their weights. It runs {@link FilonRule}'s Bessel recurrences
 * across the strikes, where they vectorise, and accumulates as it goes. On each panel the strikes that use the upward
 * recurrence are ordered first.
 */
final class VectorisedFilonSums {
    private final double[] logStrikes;
    private final int count;
    private final int[] order;
    private final double[] lambda;
    private final double[] phase;
    private final double[] sin;
    private final double[] cos;
    // The recurrence's variable, its last two terms, and the sums so far.
    private final double[] x;
    private final double[] bessel;
    private final double[] before;
    private final double[] re;
    private final double[] im;

    private VectorisedFilonSums(double[] strikes) {
        count = strikes.length;
        // Whole vectors are quicker than a remainder.
        int padded = (count + 7) / 8 * 8;
        logStrikes = new double[count];
        for (int i = 0; i < count; i++) {
            logStrikes[i] = strikes[i] > 0 ? strikes[i] : 1;
        }
        KERNELS.log(logStrikes, logStrikes, count);
        order = new int[count];
        lambda = new double[count];
        phase = new double[padded];
        sin = new double[padded];
        cos = new double[padded];
        x = new double[count];
        bessel = new double[count];
        before = new double[count];
        re = new double[count];
        im = new double[count];
    }

    /** At each strike, {@code sqrt(K)} times the integral of the panels' joined series; 0 where K is not positive. */
    static double[] of(List<FrequencyPanel> panels, double[] series, double[] strikes, Execution execution) {
        VectorisedFilonSums sums = new VectorisedFilonSums(strikes);
        double[] integrals = new double[strikes.length];
        for (int p = 0; p < panels.size(); p++) {
            execution.checkpoint();
            sums.add(panels.get(p), series, p * SERIES_LENGTH, integrals);
        }
        for (int i = 0; i < strikes.length; i++) {
            integrals[i] *= Math.sqrt(Math.max(strikes[i], 0));
        }
        return integrals;
    }

    private void add(FrequencyPanel panel, double[] series, int offset, double[] integrals) {
        int upwardCount = 0;
        int downwardStart = count;
        for (int i = 0; i < count; i++) {
            double strikeLambda = (panel.phaseSlope() - logStrikes[i]) * panel.halfWidth();
            int at = Math.abs(strikeLambda) < FilonRule.MIN_UPWARD_LAMBDA ? --downwardStart : upwardCount++;
            order[at] = i;
            lambda[at] = strikeLambda;
            sin[at] = FilonRule.reduceAngle(strikeLambda);
            phase[at] = FilonRule.reduceAngle(logStrikes[i] * panel.middle());
        }
        KERNELS.sinCos(sin, sin, cos, sin.length);
        upward(series, offset, upwardCount);
        downward(series, offset, upwardCount);
        KERNELS.sinCos(phase, sin, cos, sin.length);
        for (int at = 0; at < count; at++) {
            integrals[order[at]] += re[at] * cos[at] + im[at] * sin[at];
        }
    }

    private void upward(double[] series, int offset, int to) {
        for (int i = 0; i < to; i++) {
            x[i] = 1 / lambda[i];
            before[i] = cos[i] * x[i];
            bessel[i] = sin[i] * x[i];
            re[i] = 0;
            im[i] = 0;
        }
        for (int n = 0; n < NODES && to > 0; n++) {
            stepUp(2 * n + 1, series[offset + 2 * n], series[offset + 2 * n + 1], to);
        }
    }

    private void stepUp(double odd, double termRe, double termIm, int to) {
        for (int i = 0; i < to; i++) {
            double here = bessel[i];
            re[i] += termRe * here;
            im[i] += termIm * here;
            bessel[i] = odd * x[i] * here - before[i];
            before[i] = here;
        }
    }

    /** Miller's method, with the powers of lambda put back by Horner's rule. */
    private void downward(double[] series, int offset, int from) {
        for (int i = from; i < count; i++) {
            before[i] = 1;
            bessel[i] = 1;
            re[i] = 0;
            im[i] = 0;
        }
        for (int n = NODES - 1; n >= 0 && from < count; n--) {
            stepDown(1.0 / (2 * n + 3), 1.0 / (2 * n + 1), series[offset + 2 * n], series[offset + 2 * n + 1], from);
        }
        for (int i = from; i < count; i++) {
            double scale = lambda[i] * lambda[i] == 0 ? 1 : sin[i] / (lambda[i] * before[i]);
            re[i] *= scale;
            im[i] *= scale;
        }
    }

    private void stepDown(double inverseNextOdd, double inverseOdd, double termRe, double termIm, int from) {
        for (int i = from; i < count; i++) {
            double here = bessel[i];
            double ratio = lambda[i] * inverseNextOdd;
            re[i] = re[i] * ratio + termRe * here;
            im[i] = im[i] * ratio + termIm * here;
            bessel[i] = here - ratio * lambda[i] * inverseOdd * before[i];
            before[i] = here;
        }
    }
}
