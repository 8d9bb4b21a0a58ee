package dev.cordillera.files.chain;

import dev.cordillera.files.table.TableCell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fields of one option, as text. A row with a call and a put gives two. */
final class RawOption {
    private final int line;
    private final ColumnLayout layout;
    private final Map<ChainColumn, String> fields = new EnumMap<>(ChainColumn.class);

    RawOption(int line, ColumnLayout layout, List<String> row) {
        this.line = line;
        this.layout = layout;
        layout.headings().forEach((column, heading) -> {
            if (heading.index() < row.size()) {
                fields.put(column, row.get(heading.index()));
            }
        });
    }

    int line() {
        return line;
    }

    ColumnLayout layout() {
        return layout;
    }

    TableCell cell(ChainColumn column) {
        return new TableCell(line, fields.getOrDefault(column, ""));
    }

    /**
     * The column to take the option's value from. Bid and ask are preferred: a last trade is stale, and a vendor's
     * volatility assumes an unknown forward. A file with both bid and last columns never falls back on either.
     */
    ChainColumn valueColumn() {
        if (layout.has(ChainColumn.BID)
                && (layout.has(ChainColumn.LAST) || !cell(ChainColumn.ASK).isBlank())) {
            return ChainColumn.BID;
        }
        boolean typed = layout.side() != null || layout.has(ChainColumn.TYPE) || layout.has(ChainColumn.SYMBOL);
        List<ChainColumn> order = typed
                ? List.of(ChainColumn.BID, ChainColumn.PRICE, ChainColumn.VOLATILITY, ChainColumn.LAST)
                : List.of(ChainColumn.VOLATILITY);
        for (ChainColumn column : order) {
            if (!cell(column).isBlank()) {
                return column;
            }
        }
        return order.stream().filter(layout::has).findFirst().orElse(ChainColumn.PRICE);
    }
}
