package dev.cordillera.contract.payoff;

import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Control;
import dev.cordillera.paths.Figure;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tally;
import dev.cordillera.paths.VarianceOutlook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sums each path's weighted squared returns, or its quadratic variation, and keeps what controls the model allows. */
final class VarianceTally implements Tally {
    private final VariancePayoff payoff;
    private final RealizedVariance realized;
    private final double[] observedYears;
    private final double expectedSum;
    private final @Nullable PathWeights weights;
    private final @Nullable VarianceHedge hedge;
    private final double[] square = Rows.create();
    private final double[] sum = Rows.create();
    private final double[] strike = Rows.create();

    /**
     * Creates a tally.
     *
     * @param expectedSum the mean of the unweighted sum, or NaN if it is unknown
     */
    private VarianceTally(
            VariancePayoff payoff, double[] observedYears, double expectedSum, @Nullable VarianceHedge hedge) {
        this.payoff = payoff;
        this.realized = payoff.realized();
        this.observedYears = observedYears;
        this.expectedSum = expectedSum;
        this.weights = realized.weighted() ? new PathWeights(realized) : null;
        this.hedge = hedge;
    }

    static Scoring scoring(VariancePayoff payoff, double[] observedYears, Expectations expectations) {
        RealizedVariance realized = payoff.realized();
        Optional<VarianceOutlook> outlook =
                realized.continuous() ? Optional.empty() : expectations.squares(realized.periods());
        double expectedSum = outlook.map(VarianceOutlook::expected)
                .orElseGet(() -> expectations.of(unweightedSum(realized)).orElse(Double.NaN));
        Optional<VarianceHedge.Terms> hedged = outlook.flatMap(known -> VarianceHedge.Terms.of(payoff, known));
        List<Control> controls = new ArrayList<>();
        if (!Double.isNaN(expectedSum)) {
            controls.add(Control.following(payoff.bounded()));
        }
        hedged.ifPresent(terms -> controls.addAll(terms.controls()));
        boolean kinked = payoff.parts().puts() != 0
                || (payoff.capped() && realized.weight().conditional());
        return new Scoring(
                controls,
                List.of(Figure.FAIR_VARIANCE, Figure.FAIR_VOLATILITY),
                kinked ? Scoring.Kink.OPTION : Scoring.Kink.NONE,
                () -> new VarianceTally(
                        payoff,
                        observedYears,
                        expectedSum,
                        hedged.map(VarianceHedge::new).orElse(null)));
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
                Rows.add(sum, counted, 0);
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
        for (int p = 0; p < Rows.SIZE; p++) {
            double r = logReturn[p] + drift;
            square[p] = r * r;
            sum[p] += r * r;
        }
    }

    @Override
    public void settle(Outcome outcome) {
        double[] variance = outcome.figures()[0];
        double[] volatility = outcome.figures()[1];
        Rows.affine(variance, realized.factor(), weights != null ? weights.weightedSum() : sum, realized.accrued());
        for (int p = 0; p < Rows.SIZE; p++) {
            volatility[p] = Math.sqrt(variance[p]);
        }
        if (weights != null && realized.weight().conditional()) {
            Rows.affine(strike, payoff.strike(), weights.share(), 0);
        } else {
            Arrays.fill(strike, payoff.strike());
        }
        pay(payoff.measure() == Measure.VARIANCE ? variance : volatility, outcome);
        if (!Double.isNaN(expectedSum)) {
            Rows.affine(outcome.controls()[0], realized.factor(), sum, -realized.factor() * expectedSum);
        }
        if (hedge != null) {
            hedge.settle(outcome.controls());
        }
    }

    private void pay(double[] x, Outcome outcome) {
        double[] paid = outcome.payoff();
        double[] moneyness = outcome.moneyness();
        double sign = payoff.form() == Form.PUT ? -1 : 1;
        Rows.affine(moneyness, sign, x, 0);
        Rows.addScaled(moneyness, -sign, strike);
        Rows.clamp(
                paid, moneyness, payoff.form() == Form.SWAP ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
        if (payoff.capped()) {
            Rows.affine(strike, payoff.capMultiple() - 1, strike, 0);
            Rows.min(paid, strike);
            Rows.addScaled(moneyness, -1, strike);
        }
    }
}
