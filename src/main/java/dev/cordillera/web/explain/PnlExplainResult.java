package dev.cordillera.web.explain;

import dev.cordillera.facade.explain.PnlTotals;
import java.util.List;

/**
 * A book's explained profit.
 *
 * @param results one for each trade, in the request's order
 * @param totals sums over the trades that were explained
 */
public record PnlExplainResult(List<TradePnl> results, PnlTotals totals) {}
