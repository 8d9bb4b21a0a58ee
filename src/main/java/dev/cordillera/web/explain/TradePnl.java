package dev.cordillera.web.explain;

import dev.cordillera.facade.explain.ExplainOutcome;
import dev.cordillera.failure.Warning;
import dev.cordillera.risk.explain.PnlStep;
import dev.cordillera.risk.explain.PredictedPnl;
import dev.cordillera.risk.explain.SteppedPnl;
import dev.cordillera.risk.explain.TaylorTerms;
import dev.cordillera.web.problem.ApiProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trade's profit in its own currency, or its problem.
 *
 * @param id the trade's id; absent if it had no usable one
 * @param currency of its payments, if the contract or the market names one
 * @param start its presentValue on from, bit for bit that of the single route
 * @param end its presentValue on to, likewise
 * @param cashPaid its payments from from's date up to the day before to's, with no interest; one due on to's date is still in end
 * @param change end plus cashPaid less start
 * @param errorEstimate size of the numerical error of the change
 * @param steps they sum to the change
 * @param fxChange for a foreign trade, its part of the totals' step FX, in the markets' currency
 * @param predicted what the first day's Greeks make of the same moves; absent if predict is false, or they were refused
 * @param predictionProblem why its Greeks were refused
 * @param warnings those of both prices, each marked from or to, and those of the explanation
 * @param problem why it has no explanation
 */
public record TradePnl(
        @Nullable String id,
        @Nullable String currency,
        @Nullable Double start,
        @Nullable Double end,
        @Nullable Double cashPaid,
        @Nullable Double change,
        @Nullable Double errorEstimate,
        @Nullable List<PnlStep> steps,
        @Nullable Double fxChange,
        @Nullable PredictedPnl predicted,
        @Nullable ApiProblem predictionProblem,
        @Nullable List<Warning> warnings,
        @Nullable ApiProblem problem) {

    static TradePnl failed(@Nullable String id, ApiProblem problem) {
        return new TradePnl(id, null, null, null, null, null, null, null, null, null, null, null, problem);
    }

    static TradePnl of(
            @Nullable String id, ExplainOutcome.TradeExplained trade, @Nullable ApiProblem predictionProblem) {
        SteppedPnl pnl = trade.pnl();
        ExplainOutcome.ExchangeRates fx = trade.fxRates();
        TaylorTerms terms = trade.terms();
        return new TradePnl(
                id,
                trade.currency(),
                pnl.start().value(),
                pnl.end().value(),
                pnl.cashPaid(),
                pnl.change(),
                pnl.error(),
                pnl.steps(),
                fx == null ? null : pnl.fxChange(fx.start(), fx.end()).value(),
                terms == null ? null : terms.against(pnl),
                predictionProblem,
                trade.warnings(),
                null);
    }
}
