package dev.cordillera.pricing.engine;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.model.dynamics.SmileRepairs;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import java.util.Map;
import java.util.Optional;

/** Gathers a price's analytics from the contract, the model, the pricer and related prices on the same plan. */
final class AnalyticsCalculator {
    private AnalyticsCalculator() {}

    static Analytics of(PricedTrade price) {
        ResolvedTrade trade = price.trade();
        PricingProblem problem = trade.problem();
        double expectedAmount = price.valuation().estimate().value() * problem.unitValue() / trade.discountFactor();
        PricerFigures figures = price.valuation()
                .figures()
                .get()
                .withMeans(trade.claim().isPresent() ? trade.contract().impliedMeans(expectedAmount) : Map.of());
        FairLevels levels = FairLevels.of(price, figures);
        SwapAnalytics swap = SwapAnalytics.of(price, levels);
        ContractProgress progress =
                trade.claim().map(ResolvedContract::progress).orElse(ContractProgress.NONE);
        Optional<SmileRepairs.SmileRepairFrequency> repairs =
                problem.dynamics().find(SmileRepairs.class).map(model -> model.frequency(problem.execution()));
        Double couponProbability = Optional.ofNullable(progress.couponWon())
                .map(won -> won ? 1.0 : 0.0)
                .orElse(figures.means().get(ReportedMean.COUPON_PROBABILITY));

        return new Analytics(
                trade.claim().isPresent() ? trade.discountFactor() : null,
                figures.modelForward(),
                figures.means().get(ReportedMean.FUTURE),
                progress.periods(),
                progress.periodsFixed(),
                levels.variance(),
                levels.volatility(),
                swap.fairStrike(),
                figures.means().get(ReportedMean.FAIR_CORRELATION),
                swap.logContractStrike(),
                progress.accruedVariance(),
                swap.capValue(),
                ImpliedVolatility.of(trade, problem.payoff(), price.valuation().estimate(), levels),
                figures.expansion(),
                figures.convexityAdjustment(),
                figures.replicatingStrip(),
                progress.accruedReturn(),
                repairs.map(SmileRepairs.SmileRepairFrequency::periods).orElse(null),
                repairs.map(SmileRepairs.SmileRepairFrequency::paths).orElse(null),
                couponProbability,
                progress.breached(),
                progress.locked(),
                progress.lockedAmount());
    }
}
