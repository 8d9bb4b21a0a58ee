package dev.cordillera.market.chain;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fields of one option, as text. A row with a call and a put gives two. */
final class Entry {
    private final int line;
    private final Layout layout;
    private final Map<Column, String> fields = new EnumMap<>(Column.class);

    Entry(int line, Layout layout, List<String> row) {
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

    Layout layout() {
        return layout;
    }

    Cell cell(Column column) {
        return new Cell(line, fields.getOrDefault(column, ""));
    }

    /**
     * The column to take the option's value from. Bid and ask are preferred: a last trade is stale, and a vendor's
     * volatility assumes an unknown forward. A file with both bid and last columns never falls back on either.
     */
    Column valueColumn() {
        if (layout.has(Column.BID)
                && (layout.has(Column.LAST) || !cell(Column.ASK).isBlank())) {
            return Column.BID;
        }
        boolean typed = layout.side() != null || layout.has(Column.TYPE) || layout.has(Column.SYMBOL);
        List<Column> order =
                typed ? List.of(Column.BID, Column.PRICE, Column.VOLATILITY, Column.LAST) : List.of(Column.VOLATILITY);
        for (Column column : order) {
            if (!cell(column).isBlank()) {
                return column;
            }
        }
        return order.stream().filter(layout::has).findFirst().orElse(Column.PRICE);
    }
}
