package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.RemainingVarianceMoments;
import dev.cordillera.paths.ReportedMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sums each path's weighted squared returns, or its quadratic variation, and keeps what controls the model allows. */
final class VarianceAccumulator implements PayoffAccumulator {
    private final VariancePayoff payoff;
    private final RealizedVariance realized;
    private final double[] observedYears;
    private final double expectedSum;
    private final @Nullable PathWeights weights;
    private final @Nullable VarianceHedgeControlVariate hedge;
    private final double[] square = PathRows.create();
    private final double[] sum = PathRows.create();
    private final double[] strike = PathRows.create();

    /**
     * Creates a tally.
     *
     * @param expectedSum the mean of the unweighted sum, or NaN if it is unknown
     */
    private VarianceAccumulator(
            VariancePayoff payoff,
            double[] observedYears,
            double expectedSum,
            @Nullable VarianceHedgeControlVariate hedge) {
        this.payoff = payoff;
        this.realized = payoff.realized();
        this.observedYears = observedYears;
        this.expectedSum = expectedSum;
        this.weights = realized.weighted() ? new PathWeights(realized) : null;
        this.hedge = hedge;
    }

    static PreparedPayoff scoring(VariancePayoff payoff, double[] observedYears, Expectations expectations) {
        RealizedVariance realized = payoff.realized();
        Optional<RemainingVarianceMoments> outlook =
                realized.continuous() ? Optional.empty() : expectations.squares(realized.periods());
        double expectedSum = outlook.map(RemainingVarianceMoments::expected)
                .orElseGet(() -> expectations.of(unweightedSum(realized)).orElse(Double.NaN));
        Optional<VarianceHedgeControlVariate.VarianceHedgeTerms> hedged =
                outlook.flatMap(known -> VarianceHedgeControlVariate.VarianceHedgeTerms.of(payoff, known));
        List<ControlVariateKind> controls = new ArrayList<>();
        if (!Double.isNaN(expectedSum)) {
            controls.add(ControlVariateKind.following(payoff.bounded()));
        }
        hedged.ifPresent(terms -> controls.addAll(terms.controls()));
        boolean kinked = payoff.parts().puts() != 0
                || (payoff.capped() && realized.weight().conditional());
        return new PreparedPayoff(
                controls,
                List.of(ReportedMean.FAIR_VARIANCE, ReportedMean.FAIR_VOLATILITY),
                kinked ? PreparedPayoff.PayoffKink.OPTION : PreparedPayoff.PayoffKink.NONE,
                () -> new VarianceAccumulator(
                        payoff,
                        observedYears,
                        expectedSum,
                        hedged.map(VarianceHedgeControlVariate::new).orElse(null)));
    }

    private static Payoff unweightedSum(RealizedVariance realized) {
        return new RealizedVariance(
                        realized.continuous(),
                        1,
                        0,
                        realized.periods(),
                        new ReturnWeight.Even(),
                        realized.asset(),
                        0,
                        0,
                        0)
                .itself();
    }

    @Override
    public void reset() {
        Arrays.fill(sum, 0);
        if (weights != null) {
            weights.reset();
        }
        if (hedge != null) {
            hedge.reset();
        }
    }

    @Override
    public void observe(int observation, AssetPaths[] assets) {
        AssetPaths asset = assets[0];
        double years = observedYears[observation];
        int period = realized.periods().endedBy(observation);
        if (years <= realized.periods().start()) {
            if (weights != null) {
                weights.beforeStart(years, asset.logReturn());
            }
        } else {
            double[] counted = realized.continuous() ? asset.variation() : square;
            if (realized.continuous()) {
                PathRows.add(sum, counted, 0);
            } else {
                addSquares(asset.logReturn(), realized.periods().drifts()[period], square, sum);
            }
            if (weights != null) {
                weights.count(years, asset.logReturn(), counted);
            }
        }
        if (hedge != null) {
            hedge.rebalance(period + 1, sum, asset.variance());
        }
    }

    private static void addSquares(double[] logReturn, double drift, double[] square, double[] sum) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double r = logReturn[p] + drift;
            square[p] = r * r;
            sum[p] += r * r;
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        double[] variance = outcome.reported()[0];
        double[] volatility = outcome.reported()[1];
        PathRows.affine(variance, realized.factor(), weights != null ? weights.weightedSum() : sum, realized.accrued());
        for (int p = 0; p < PathRows.SIZE; p++) {
            volatility[p] = Math.sqrt(variance[p]);
        }
        if (weights != null && realized.weight().conditional()) {
            PathRows.affine(strike, payoff.strike(), weights.share(), 0);
        } else {
            Arrays.fill(strike, payoff.strike());
        }
        pay(payoff.measure() == VarianceMeasure.VARIANCE ? variance : volatility, outcome);
        if (!Double.isNaN(expectedSum)) {
            PathRows.affine(outcome.controls()[0], realized.factor(), sum, -realized.factor() * expectedSum);
        }
        if (hedge != null) {
            hedge.settle(outcome.controls());
        }
    }

    private void pay(double[] x, BlockOutcome outcome) {
        double[] paid = outcome.payoff();
        double[] moneyness = outcome.moneyness();
        double sign = payoff.form() == PayoffForm.PUT ? -1 : 1;
        PathRows.affine(moneyness, sign, x, 0);
        PathRows.addScaled(moneyness, -sign, strike);
        PathRows.clamp(
                paid,
                moneyness,
                payoff.form() == PayoffForm.SWAP ? Double.NEGATIVE_INFINITY : 0,
                Double.POSITIVE_INFINITY);
        if (payoff.capped()) {
            PathRows.affine(strike, payoff.capMultiple() - 1, strike, 0);
            PathRows.min(paid, strike);
            PathRows.addScaled(moneyness, -1, strike);
        }
    }
}
