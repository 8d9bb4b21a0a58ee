package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.TableRow;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The column positions of one option's fields. A file with calls and puts side by side has two layouts.
 *
 * @param side the side, if the header fixes it
 * @param columns the keys of {@code headings}, in order
 * @param unknown the columns of no known name that may hold the spot
 */
record ColumnLayout(
        @Nullable OptionType side,
        Map<ChainColumn, ColumnHeading> headings,
        List<ChainColumn> columns,
        List<ColumnHeading> unknown) {
    ColumnLayout(@Nullable OptionType side, Map<ChainColumn, ColumnHeading> headings) {
        this(side, headings, List.copyOf(headings.keySet()), List.of());
    }

    ColumnLayout withUnknown(List<ColumnHeading> others) {
        return new ColumnLayout(side, headings, columns, others);
    }

    /** The layouts that a header describes, or none if the row is not a header. */
    static List<ColumnLayout> of(List<String> header, List<String> rowAbove, int line) {
        List<ColumnHeading> headings = headings(header);
        if (!has(headings, List.of(ChainColumn.STRIKE, ChainColumn.MONEYNESS, ChainColumn.SYMBOL))
                || !has(headings, ChainColumn.VALUES)) {
            return List.of();
        }
        OptionType first = Stream.concat(header.stream(), rowAbove.stream())
                .flatMap(text -> ColumnHeading.sideNamedBy(text).stream())
                .findFirst()
                .orElse(OptionType.CALL);
        List<ColumnLayout> layouts = new ArrayList<>();
        boolean sideBySide = ChainColumn.VALUES.stream()
                .anyMatch(column -> preferred(headings, column, null).size() > 1);
        for (OptionType side : OptionType.values()) {
            if (sideBySide
                    || headings.stream().anyMatch(h -> h.side() == side && ChainColumn.VALUES.contains(h.column()))) {
                layouts.add(layout(headings, side, sideBySide, side == first, line));
            }
        }
        return layouts.isEmpty() ? List.of(layout(headings, null, false, true, line)) : layouts;
    }

    boolean has(ChainColumn column) {
        return headings.containsKey(column);
    }

    /** The column's name as the file writes it; empty if it has no such column. */
    String heading(ChainColumn column) {
        ColumnHeading heading = headings.get(column);
        return heading == null ? "" : heading.text();
    }

    /** The fields of a row that lie in this layout's columns, and then in its unknown ones. */
    String[] fieldsOf(TableRow row) {
        return Stream.concat(headings.values().stream(), unknown.stream())
                .map(heading -> row.field(heading.index()))
                .toArray(String[]::new);
    }

    /** Where a column stands in {@link #fieldsOf}, or -1. */
    int position(ChainColumn column) {
        return columns.indexOf(column);
    }

    boolean hasExpiry() {
        return has(ChainColumn.EXPIRY) || ChainColumn.TIMES.stream().anyMatch(this::has);
    }

    boolean tellsType() {
        return side != null || has(ChainColumn.TYPE) || has(ChainColumn.SYMBOL);
    }

    /** Whether the bid and ask are named as volatilities. */
    boolean namesVolatilities() {
        return ColumnHeading.of(0, heading(ChainColumn.BID))
                .filter(bid -> bid.column() == ChainColumn.BID_VOLATILITY)
                .isPresent();
    }

    private static List<ColumnHeading> headings(List<String> header) {
        List<ColumnHeading> headings = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            ColumnHeading.of(i, header.get(i)).ifPresent(headings::add);
        }
        if (!has(headings, List.of(ChainColumn.BID, ChainColumn.PRICE, ChainColumn.LAST, ChainColumn.VOLATILITY))) {
            headings.replaceAll(heading -> switch (heading.column()) {
                case BID_VOLATILITY -> heading.as(ChainColumn.BID);
                case ASK_VOLATILITY -> heading.as(ChainColumn.ASK);
                default -> heading;
            });
        }
        headings.removeIf(heading ->
                heading.column() == ChainColumn.BID_VOLATILITY || heading.column() == ChainColumn.ASK_VOLATILITY);
        // Beside a better named price, "Price" may be the underlying's.
        headings.stream()
                .filter(heading -> FileText.letters(heading.text()).equals("price"))
                .findFirst()
                .ifPresent(price -> headings.add(price.as(ChainColumn.POSSIBLE_SPOT)));
        // Cboe heads its symbols "Calls" and "Puts"; in a table without other prices, those columns are the prices.
        ChainColumn callsAndPutsColumn = has(headings, List.of(ChainColumn.BID, ChainColumn.PRICE, ChainColumn.LAST))
                ? ChainColumn.SYMBOL
                : ChainColumn.PRICE;
        for (int i = 0; i < header.size(); i++) {
            Optional<OptionType> side = ColumnHeading.sideNamedBy(header.get(i));
            if (side.isPresent()) {
                headings.add(new ColumnHeading(i, header.get(i), callsAndPutsColumn, 0, side.get()));
            }
        }
        if (has(headings, List.of(ChainColumn.BID, ChainColumn.PRICE, ChainColumn.LAST))) {
            headings.removeIf(ColumnHeading::mayBeVolume);
        }
        return headings;
    }

    private static ColumnLayout layout(
            List<ColumnHeading> headings, @Nullable OptionType side, boolean sideBySide, boolean first, int line) {
        Map<ChainColumn, ColumnHeading> chosen = new EnumMap<>(ChainColumn.class);
        for (ChainColumn column : ChainColumn.values()) {
            List<ColumnHeading> forSide = preferred(headings, column, side);
            List<ColumnHeading> found = forSide.isEmpty() ? preferred(headings, column, null) : forSide;
            if (found.size() > (sideBySide && forSide.isEmpty() ? 2 : 1) && !ChainColumn.REPEATABLE.contains(column)) {
                throw refusal(
                        line,
                        "repeats the column " + FileText.quoted(found.get(0).text()) + "; keep one");
            }
            if (sideBySide && forSide.isEmpty() && found.size() == 1 && ChainColumn.VALUES.contains(column)) {
                if (column == ChainColumn.BID || column == ChainColumn.ASK) {
                    throw refusal(
                            line,
                            "repeats a price column, as for calls and puts side by side, but has one "
                                    + FileText.quoted(found.get(0).text())
                                    + "; name the columns Call Bid, Call Ask, Put Bid and Put Ask");
                }
            } else if (!found.isEmpty()) {
                chosen.put(column, found.get(first ? 0 : found.size() - 1));
            }
        }
        ColumnLayout layout = new ColumnLayout(side, chosen);
        if (layout.has(ChainColumn.BID) != layout.has(ChainColumn.ASK)) {
            throw refusal(line, "has only one of the columns bid and ask; give both, or a price column");
        }
        return layout;
    }

    /** The headings of a column and side that have the most preferred name, from left to right. */
    private static List<ColumnHeading> preferred(
            List<ColumnHeading> headings, ChainColumn column, @Nullable OptionType side) {
        List<ColumnHeading> named = headings.stream()
                .filter(heading -> heading.column() == column && heading.side() == side)
                .toList();
        int rank = named.stream().mapToInt(ColumnHeading::rank).min().orElse(0);
        return named.stream().filter(heading -> heading.rank() == rank).toList();
    }

    private static boolean has(List<ColumnHeading> headings, List<ChainColumn> columns) {
        return headings.stream().anyMatch(heading -> columns.contains(heading.column()));
    }

    private static InvalidInput refusal(int line, String message) {
        return new InvalidInput("", "the header on line " + line + " " + message);
    }
}
