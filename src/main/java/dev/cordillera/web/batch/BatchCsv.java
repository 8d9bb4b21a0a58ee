package dev.cordillera.web.batch;

import dev.cordillera.facade.book.GroupTotals;
import dev.cordillera.facade.book.RiskContribution;
import dev.cordillera.facade.book.Totals;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.book.ValueAtRisk;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.web.csv.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A batch's answer as one table, with a row for each figure of each trade, of each group and of the totals. */
public final class BatchCsv implements BatchFormat<EncodedRow, Totals> {
    private static final TradeLabel NO_LABEL = new TradeLabel(null, Map.of());

    /** Whose figure a row holds. The last row says only that the answer was not cut short. */
    private enum RowScope {
        TRADE,
        GROUP,
        TOTAL,
        END
    }

    private final List<TradeLabel> trades;
    private final @Nullable String currency;
    private final SortedSet<String> tagNames = new TreeSet<>();

    /** Refuses trades whose tags would need too many columns. */
    public BatchCsv(List<TradeLabel> trades, @Nullable String currency) {
        this.trades = trades;
        this.currency = currency;
        for (int i = 0; i < trades.size(); i++) {
            tagNames.addAll(trades.get(i).tags().keySet());
            Require.that(
                    tagNames.size() <= Limits.TAG_COLUMNS,
                    "/trades/" + i + "/tags",
                    "bring the batch to over " + Limits.TAG_COLUMNS
                            + " names of tags, and each is a column; use fewer, or ask for JSON");
        }
    }

    @Override
    public String contentType() {
        return CsvWriter.CONTENT_TYPE;
    }

    @Override
    public void writeOpening(OutputStream out) throws IOException {
        List<String> columns = new ArrayList<>(List.of("scope", "id"));
        tagNames.forEach(name -> columns.add("tags." + name));
        FigureRow.headings().forEach(columns::add);
        CsvWriter csv = new CsvWriter(out);
        csv.writeHeader(columns);
        csv.flush();
    }

    @Override
    public void writeRow(EncodedRow row, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        write(csv, RowScope.TRADE, trades.get(row.outcome().index()), BatchFigures.of(row.result(), currency));
        csv.flush();
    }

    @Override
    public void writeTotals(Totals totals, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        for (ValueAtRisk risk : Objects.requireNonNullElse(totals.valueAtRisk(), List.<ValueAtRisk>of())) {
            List<RiskContribution> parts = Objects.requireNonNull(risk.contributions());
            for (int i = 0; i < parts.size(); i++) {
                write(csv, RowScope.TRADE, trades.get(i), BatchFigures.of(parts.get(i), risk.level(), currency));
            }
        }
        for (GroupTotals group : Objects.requireNonNullElse(totals.groups(), List.<GroupTotals>of())) {
            write(csv, RowScope.GROUP, new TradeLabel(null, group.tags()), BatchFigures.of(group));
        }
        write(csv, RowScope.TOTAL, NO_LABEL, BatchFigures.of(totals));
        write(csv, RowScope.END, NO_LABEL, Stream.of(FigureRow.of("tradeCount", trades.size())));
        csv.finish();
    }

    @Override
    public void writeEndWithoutTotals(OutputStream out) throws IOException {
        new CsvWriter(out).finish();
    }

    private void write(CsvWriter csv, RowScope scope, TradeLabel label, Stream<FigureRow> figures) throws IOException {
        List<@Nullable Object> owner = new ArrayList<>();
        owner.add(scope);
        owner.add(label.id());
        tagNames.forEach(name -> owner.add(label.tags().get(name)));
        for (Iterator<FigureRow> rows = figures.iterator(); rows.hasNext(); ) {
            List<@Nullable Object> cells = new ArrayList<>(owner);
            rows.next().addCellsTo(cells);
            csv.writeRow(cells);
        }
    }
}
