package dev.cordillera.facade.explain;

import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.failure.Warning;
import dev.cordillera.risk.explain.SteppedPnl;
import dev.cordillera.risk.explain.TaylorTerms;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up a book's explained profits. They come in the request's order, so the sums have the same bits on every run. */
public final class PnlTotalsAccumulator {
    private final @Nullable String currency;
    private final boolean predicting;
    private final TotalsPlan plan;
    private final PnlSums book = new PnlSums();
    private final List<PnlSums> groups;

    public PnlTotalsAccumulator(@Nullable String currency, boolean predicting, TotalsPlan plan) {
        this.currency = currency;
        this.predicting = predicting;
        this.plan = plan;
        this.groups = plan.groups().stream().map(tags -> new PnlSums()).toList();
    }

    /** Adds the trade at a place in the request. */
    public void add(int index, ExplainOutcome outcome) {
        book.add(outcome);
        if (plan.isGrouped()) {
            groups.get(plan.groupOf(index)).add(outcome);
        }
    }

    public PnlTotals totals() {
        List<Map<String, String>> tags = plan.groups();
        List<PnlTotals> byGroup = IntStream.range(0, groups.size())
                .mapToObj(i -> groups.get(i).totals(tags.get(i), null, List.of()))
                .toList();
        return book.totals(null, plan.isGrouped() ? byGroup : null, plan.warnings());
    }

    /** The sums of the whole book, or of one group. */
    private final class PnlSums {
        private SteppedPnl all = SteppedPnl.ZERO;
        private SteppedPnl predicted = SteppedPnl.ZERO;
        private TaylorTerms terms = TaylorTerms.NONE;
        private int failed;
        private int unpredicted;

        void add(ExplainOutcome outcome) {
            if (!(outcome instanceof ExplainOutcome.TradeExplained trade)) {
                failed++;
                return;
            }
            ExplainOutcome.ExchangeRates fx = trade.fxRates();
            SteppedPnl pnl = fx == null ? trade.pnl() : trade.pnl().converted(fx.start(), fx.end());
            all = all.plus(pnl);
            TaylorTerms own = trade.terms();
            if (own != null) {
                predicted = predicted.plus(pnl);
                terms = terms.plus(fx == null ? own : own.converted(trade.pnl().start(), fx.start(), fx.end()));
            } else if (predicting) {
                unpredicted++;
            }
        }

        PnlTotals totals(@Nullable Map<String, String> tags, @Nullable List<PnlTotals> parts, List<Warning> warnings) {
            return new PnlTotals(
                    tags,
                    currency,
                    all.start().value(),
                    all.end().value(),
                    all.cashPaid(),
                    all.change(),
                    all.error(),
                    all.steps(),
                    predicting ? terms.against(predicted) : null,
                    failed == 0 && unpredicted == 0,
                    failed,
                    unpredicted,
                    parts,
                    warnings.isEmpty() ? null : warnings);
        }
    }
}
