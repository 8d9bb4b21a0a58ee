package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Controls from hedging an option on variance. The expected final sum of squares, Y, is a martingale, so the gains of any
 * position in it that is chosen a period ahead have mean zero. So have those in its squared moves less their mean. The
 * positions here are rough guesses at the option's delta and gamma; regression finds their sizes. Its loops are written by hand, since as a graph it would take some forty passes over each row.
 */
final class VarianceHedgeControlVariate implements PayoffAccumulator {
    private static final double[] NO_VARIANCE = PathRows.create();
    /** With fewer periods the moves are too large for gamma to describe. */
    private static final int FEWEST_FOR_GAMMA = 8;

    // The shape of the delta, tuned on daily and monthly calls under Heston. The error is flat around these values.
    private static final double LEAN = 0.2;
    private static final double SQUARED_WIDTH = 6;
    private static final double TOWARDS_STRIKE = 0.65;

    /**
     * What the accumulators of one simulation share.
     *
     * @param target the sum of squares at the strike
     * @param surprises as in the outlook, for every period; none if gamma is not hedged
     */
    record VarianceHedgeTerms(
            RemainingVarianceMoments outlook, double target, OpenPeriods periods, List<double[]> surprises) {
        /** Empty unless a hedge would help. */
        static Optional<VarianceHedgeTerms> of(VariancePayoff payoff, RemainingVarianceMoments outlook) {
            RealizedVariance realized = payoff.realized();
            int periods = realized.periods().count();
            if (realized.weighted() || payoff.parts().puts() == 0 || periods < 2) {
                return Optional.empty();
            }
            double strike = payoff.measure().toVariance(payoff.parts().putStrike());
            IntFunction<double[]> surprises = outlook.incrementVariance();
            return Optional.of(new VarianceHedgeTerms(
                    outlook,
                    (strike - realized.accrued()) / realized.factor(),
                    realized.periods(),
                    surprises == null || periods < FEWEST_FOR_GAMMA
                            ? List.of()
                            : IntStream.range(0, periods).mapToObj(surprises).toList()));
        }

        List<ControlVariateKind> controls() {
            return Collections.nCopies(surprises.isEmpty() ? 1 : 2, ControlVariateKind.HEDGE);
        }
    }

    private final VarianceHedgeTerms terms;
    private final RemainingVarianceMoments outlook;
    private final int periods;
    private final int firstControl;
    private final double[] sum = PathRows.create();
    private final double[] value = PathRows.create();
    private final double[] remaining = PathRows.create();
    private final double[] delta = PathRows.create();
    private final double[] gamma = PathRows.create();
    private final double[] deltaGains = PathRows.create();
    private final double[] gammaGains = PathRows.create();

    VarianceHedgeControlVariate(VarianceHedgeTerms terms, int firstControl) {
        this.terms = terms;
        this.firstControl = firstControl;
        this.outlook = terms.outlook();
        this.periods = outlook.constant().length - 1;
    }

    @Override
    public void reset(BlockOutcome outcome) {
        Arrays.fill(sum, 0);
        Arrays.fill(value, outlook.expected());
        Arrays.fill(remaining, outlook.expected());
        Arrays.fill(deltaGains, 0);
        Arrays.fill(gammaGains, 0);
        if (terms.periods().start() > 0) {
            // Variance has the whole wait in which to move, so the delta is flatter, and the move's variance is not
            // known.
            takePositions(0, 4 * outlook.dispersion()[0]);
            Arrays.fill(gamma, 0);
        } else {
            enter(0, NO_VARIANCE);
        }
    }

    @Override
    public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {
        int period = terms.periods().endedBy(observation);
        if (period >= 0) {
            addSquares(assets[0].logReturn(), terms.periods().drifts()[period], sum);
        }
        rebalance(period + 1, assets[0].variance());
    }

    private static void addSquares(double[] logReturn, double drift, double[] sum) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double r = logReturn[p] + drift;
            sum[p] += r * r;
        }
    }

    /** Books the gains since the last boundary and takes the next positions. */
    private void rebalance(int boundary, double[] variance) {
        double[] remaining = this.remaining;
        double constant = outlook.constant()[boundary];
        double linear = outlook.linear()[boundary];
        double quadratic = outlook.quadratic()[boundary];
        for (int p = 0; p < PathRows.SIZE; p++) {
            remaining[p] = constant + variance[p] * (linear + variance[p] * quadratic);
        }
        book(sum, remaining, value, delta, gamma, deltaGains, gammaGains);
        if (boundary < periods) {
            enter(boundary, variance);
        }
    }

    private static void book(
            double[] sum,
            double[] remaining,
            double[] value,
            double[] delta,
            double[] gamma,
            double[] deltaGains,
            double[] gammaGains) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double next = sum[p] + remaining[p];
            double move = next - value[p];
            deltaGains[p] += delta[p] * move;
            gammaGains[p] += gamma[p] * move * move;
            value[p] = next;
        }
    }

    private void enter(int boundary, double[] variance) {
        takePositions(boundary, outlook.dispersion()[boundary]);
        if (!terms.surprises().isEmpty()) {
            payForGamma(terms.surprises().get(boundary), variance, gamma, gammaGains);
        }
    }

    /**
     * The remaining sum leans right, like a chi-square. So its deviation is taken part of the way to the strike, and the delta is at
     * its middle a little above the mean's strike. The curve is a quintic close to the normal distribution function.
     */
    private void takePositions(int boundary, double dispersion) {
        double[] value = this.value;
        double[] remaining = this.remaining;
        double[] delta = this.delta;
        double[] gamma = this.gamma;
        double target = terms.target();
        // The variance of a sum of n squared normals, over the square of its mean.
        double sampling = 2.0 / (periods - boundary);
        for (int p = 0; p < PathRows.SIZE; p++) {
            double distance = value[p] - target;
            double spread = dispersion + sampling * remaining[p];
            double perWidth = 1
                    / Math.sqrt(Math.abs(SQUARED_WIDTH * spread * (remaining[p] - TOWARDS_STRIKE * distance)) + 1e-200);
            delta[p] = (distance + LEAN * spread) * perWidth;
            gamma[p] = perWidth;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double x = Math.min(Math.max(delta[p], -1), 1);
            double flat = 1 - x * x;
            delta[p] = x * (1 + flat * (0.5 + 0.375 * flat));
            gamma[p] *= flat * flat;
        }
    }

    private static void payForGamma(double[] powers, double[] variance, double[] gamma, double[] gains) {
        double c0 = powers[0];
        double c1 = powers[1];
        double c2 = powers[2];
        double c3 = powers[3];
        double c4 = powers[4];
        for (int p = 0; p < PathRows.SIZE; p++) {
            double v = variance[p];
            gains[p] -= gamma[p] * (c0 + v * (c1 + v * (c2 + v * (c3 + v * c4))));
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        System.arraycopy(deltaGains, 0, outcome.controls()[firstControl], 0, PathRows.SIZE);
        if (!terms.surprises().isEmpty()) {
            System.arraycopy(gammaGains, 0, outcome.controls()[firstControl + 1], 0, PathRows.SIZE);
        }
    }
}
