package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.montecarlo.PathEstimator;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The conditional expectation of a variance payoff, given the rows of {@link VarianceOnlyPaths}. */
record ConditionalVariancePayoff(VariancePayoff payoff, Conditioning conditioning)
        implements PathPayoff, PathEstimator {
    @Override
    public List<Payment> payments(double lastYears) {
        return payoff.payments(lastYears);
    }

    @Override
    public Timeline timeline() {
        return new Timeline(payoff.timeline().years(), Timeline.PathFeature.VARIATION);
    }

    @Override
    public PreparedPayoff prepare(double[] observedYears, ModelExpectations expectations) {
        OpenPeriods periods = payoff.realized().periods();
        Supplier<ConditionalSumOfSquares> squares = conditioning == Conditioning.BLACK_SCHOLES
                ? BlackScholesSumOfSquares.supplier(
                        periods.onClock(payoff.realized().asset().axis().clock()))
                : () -> new NormalLimitSumOfSquares(periods.drifts(), conditioning == Conditioning.SIMPLIFIED_NORMAL);
        // A heavy-tailed sum is an unreliable control variate, and its sample mean is not worth reporting.
        boolean heavy = expectations.tails().ofVariance(periods.end(), 1).isPresent();
        OptionalDouble controlMean = heavy ? OptionalDouble.empty() : expectations.of(control());
        ReportedMean fair = payoff.measure() == VarianceMeasure.VARIANCE
                ? ReportedMean.FAIR_VARIANCE
                : ReportedMean.FAIR_VOLATILITY;
        return new PreparedPayoff(
                controlMean.isPresent() ? List.of(ControlVariateKind.following(payoff.bounded())) : List.of(),
                heavy ? List.of() : List.of(fair),
                payoff.parts().puts() != 0 ? PreparedPayoff.PayoffKink.OPTION : PreparedPayoff.PayoffKink.NONE,
                () -> new ConditionalPayoffAccumulator(payoff, squares.get(), controlMean));
    }

    /**
     * The payoff that gives the control variate its mean: the sum over periods of {@code variation}, plus under NORMAL
     * the squared conditional means.
     */
    private Payoff control() {
        RealizedVariance realized = payoff.realized();
        OpenPeriods periods = realized.periods();
        boolean continuous = conditioning != Conditioning.NORMAL;
        return RealizedVariance.sumOfSquares(
                        continuous,
                        continuous
                                ? new OpenPeriods(new double[] {periods.start(), periods.end()}, new double[1])
                                : periods,
                        realized.asset())
                .itself();
    }
}
