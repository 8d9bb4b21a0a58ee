package dev.cordillera.portfolio;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.forecast.ReplicateStandardError;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Builds the scenarios, optimises the weights and reports the result, for one portfolio request whose strikes are
 * known. The number of threads does not change the result.
 */
public final class PortfolioOptimiser {
    /** Used when the request gives no stress level. */
    private static final double DEFAULT_STRESS = 0.6;

    private final PortfolioRequest request;
    private final Distortion distortion;
    private final double stress;

    /** Refuses a request that would take more than the limits allow, before any of it is done. */
    public PortfolioOptimiser(PortfolioRequest request, WorkLimits limits) {
        this.request = request;
        distortion = Objects.requireNonNullElse(request.distortion(), Distortion.MINMAXVAR);
        stress = Objects.requireNonNullElse(request.stress(), DEFAULT_STRESS);
        List<List<Double>> givenCashFlows = request.cashFlows();
        long cells = (long) request.assets().size()
                * (givenCashFlows == null ? PortfolioScenarioSource.paths(request) : givenCashFlows.size());
        if (cells > Limits.PORTFOLIO_CASH_FLOWS) {
            throw new WorkLimitExceeded(
                    givenCashFlows == null ? "/paths" : "/cashFlows",
                    "scenarios times assets is " + cells + ", over the limit of " + Limits.PORTFOLIO_CASH_FLOWS
                            + "; use fewer of either");
        }
        long steps = 2 * cells * request.days();
        if (givenCashFlows == null && steps > limits.pathSteps()) {
            throw new WorkLimitExceeded(
                    "/paths",
                    "paths times horizonDays times assets, doubled for the holdout, is " + steps
                            + ", over the limit of " + limits.pathSteps() + "; ask for fewer paths or days");
        }
    }

    /**
     * Finds the best portfolio.
     *
     * @param strikeWarnings warnings about the strikes
     */
    public PortfolioResult optimise(
            List<PortfolioStrike> strikes, List<Warning> strikeWarnings, String hash, Execution execution) {
        double[] volatilityStrikes =
                strikes.stream().mapToDouble(PortfolioStrike::volatilityStrike).toArray();
        PortfolioScenarioSource scenarioSource = PortfolioScenarioSource.of(request, volatilityStrikes, execution);
        NeutralWeightBasis neutral = new NeutralWeightBasis(volatilityStrikes);
        List<Warning> warnings = new ArrayList<>(strikeWarnings);
        warnings.addAll(scenarioSource.warnings());
        if (neutral.equalStrikes()) {
            warnings.add(new Warning(
                    "EQUAL_STRIKES",
                    "all strikes are equal, so the dollar and vega constraints are one: the weights add up to zero"));
        }
        OptimalWeights optimum = OptimalWeights.of(scenarioSource.scenarios(), neutral, distortion, stress, execution);
        double[] weights = optimum.weights();
        if (weights == null) {
            warnings.add(new Warning(
                    "NO_ACCEPTABLE_PORTFOLIO",
                    "no portfolio that meets the constraints has a positive distorted expectation at a stress of "
                            + Require.text(stress) + ", so it is best not to trade; a lower stress may admit one"));
            return new PortfolioResult(
                    false,
                    List.of(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    distortion,
                    stress,
                    strikes,
                    scenarioSource.forecast(),
                    warnings,
                    hash,
                    Engine.VERSION);
        }
        double[] flows = scenarioSource.scenarios().cashFlows(weights);
        double value = distortion.expectation(flows, stress);
        double index = distortion.acceptabilityIndex(flows, execution);
        Supplier<CashFlowScenarios> holdoutScenarios = scenarioSource.holdout();
        Double holdout = holdoutScenarios == null
                ? null
                : distortion.expectation(holdoutScenarios.get().cashFlows(weights), stress);
        warnings.addAll(resultWarnings(optimum, index, holdout));
        return new PortfolioResult(
                true,
                IntStream.range(0, weights.length)
                        .mapToObj(i -> new PortfolioWeight(strikes.get(i).name(), weights[i]))
                        .toList(),
                value,
                Math.max(optimum.bound() - value, 0),
                holdoutScenarios == null
                        ? null
                        : ReplicateStandardError.of(flows, part -> distortion.expectation(part, stress)),
                holdout,
                StatUtils.mean(flows),
                Double.isFinite(index) ? index : null,
                distortion,
                stress,
                strikes,
                scenarioSource.forecast(),
                warnings,
                hash,
                Engine.VERSION);
    }

    private static List<Warning> resultWarnings(OptimalWeights optimum, double index, @Nullable Double holdout) {
        List<Warning> warnings = new ArrayList<>();
        if (!optimum.converged()) {
            warnings.add(new Warning(
                    "TOLERANCE_NOT_MET",
                    "the search stopped early; optimalityGap bounds what a better portfolio would add"));
        }
        if (Double.isInfinite(index)) {
            warnings.add(new Warning(
                    "NO_LOSSES",
                    "the portfolio loses nothing to speak of in any scenario, so its acceptability index is infinite;"
                            + " check that the scenarios are many and varied enough"));
        }
        if (holdout != null && holdout <= 0) {
            warnings.add(
                    new Warning(
                            "NOT_ACCEPTABLE_ON_HOLDOUT",
                            "the portfolio is acceptable on the paths that chose it but not on fresh ones; ask for more paths"));
        }
        return warnings;
    }
}
