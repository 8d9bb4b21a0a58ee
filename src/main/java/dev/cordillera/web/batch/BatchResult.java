package dev.cordillera.web.batch;

import dev.cordillera.facade.book.Totals;
import java.util.List;

/**
 * The answer to a batch. As application/x-ndjson, each of the results is a line, and the last line holds the totals.
 *
 * @param results one for each trade, in the request's order
 * @param totals sums over the trades that were priced
 */
public record BatchResult(List<TradeResult> results, Totals totals) {}
