package dev.cordillera.model.forwardvariance;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardSwapPaths;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.forwardcurve.LognormalForwardVariance;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceFactor;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import java.util.List;
import java.util.Optional;

/**
 * The forward swap of Drimus (5.4). Its window is cut into periods of the model's length, counted from its start, and each
 * period's variance is one of the model's forward variances. Without jumps their sum is a sum of lognormals.
 */
record ResetPeriodSwaps(ForwardVarianceProcess process) implements ForwardSwapLaw, ForwardSwapPaths {
    private static final String DISCRETE_REASON =
            "the model gives the expected variance of a CONTINUOUS schedule only; use one, or HESTON, BATES,"
                    + " THREE_HALVES, BERGOMI or BERGOMI_TWO_FACTOR";

    @Override
    public Optional<String> obstacle(double exercise, boolean continuous) {
        if (!continuous) {
            return Optional.of(DISCRETE_REASON);
        }
        return process.factors().jumps() && exercise > 0
                ? Optional.of("the jumps of the model's forward variances leave their sum no formula")
                : Optional.empty();
    }

    @Override
    public ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes) {
        ForwardVarianceFactors factors = process.factors();
        LogVarianceProcess gaussian = new LogVarianceProcess(
                new ExpectedVarianceCurve(process.curve(), time -> 0, 0),
                List.of(
                        new LogVarianceFactor(factors.k1(), factors.firstWeight(0), factors.rhoSpot1()),
                        new LogVarianceFactor(factors.k2(), factors.secondWeight(0), factors.rhoSpot2())),
                factors.rho12(),
                1);
        return new LognormalForwardVariance(gaussian).onFixedVariances(exercise, periods(from, to), strikes);
    }

    @Override
    public ForwardVarianceOptions onSquaredReturns(
            double exercise, double[] years, double[] drifts, double[] strikes, Execution execution) {
        throw new UnsupportedCombination("/model", DISCRETE_REASON);
    }

    @Override
    public Simulable relativeVariation(double exercise, double from, double to) {
        return new ForwardSwapRatePaths(process.factors(), exercise, periods(from, to));
    }

    private List<ConstantInterval> periods(double from, double to) {
        int most = ForwardVarianceProcess.MAX_EUROPEAN_RESTARTS;
        if (YearFractions.before(most * process.periodYears(), to - from)) {
            throw new WorkLimitExceeded(
                    "/model/periodYears",
                    "gives the swap more than " + most + " periods; use at least " + Require.text((to - from) / most));
        }
        return ResetPeriod.every(
                        process.periodYears(), 0, to - from, process.curve().seenAfter(from))
                .stream()
                .map(period -> new ConstantInterval(from + period.from(), from + period.to(), period.variance()))
                .toList();
    }
}
