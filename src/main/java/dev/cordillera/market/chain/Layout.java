package dev.cordillera.market.chain;

import dev.cordillera.failure.InvalidInput;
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
 */
record Layout(@Nullable OptionType side, Map<Column, Heading> headings) {
    /** The layouts that a header describes, or none if the row is not a header. */
    static List<Layout> of(List<String> header, List<String> rowAbove, int line) {
        List<Heading> headings = headings(header);
        if (!has(headings, List.of(Column.STRIKE, Column.SYMBOL)) || !has(headings, Column.VALUES)) {
            return List.of();
        }
        OptionType first = Stream.concat(header.stream(), rowAbove.stream())
                .flatMap(text -> Heading.sideNamedBy(text).stream())
                .findFirst()
                .orElse(OptionType.CALL);
        List<Layout> layouts = new ArrayList<>();
        boolean sideBySide = Column.VALUES.stream()
                .anyMatch(column -> preferred(headings, column, null).size() > 1);
        for (OptionType side : OptionType.values()) {
            if (sideBySide || headings.stream().anyMatch(h -> h.side() == side && Column.VALUES.contains(h.column()))) {
                layouts.add(layout(headings, side, sideBySide, side == first, line));
            }
        }
        return layouts.isEmpty() ? List.of(layout(headings, null, false, true, line)) : layouts;
    }

    boolean has(Column column) {
        return headings.containsKey(column);
    }

    private static List<Heading> headings(List<String> header) {
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            Heading.of(i, header.get(i)).ifPresent(headings::add);
        }
        // Cboe heads its symbols "Calls" and "Puts"; in a table without other prices, those columns are the prices.
        Column callsAndPutsColumn = has(headings, List.of(Column.BID, Column.PRICE, Column.LAST)) ? Column.SYMBOL : Column.PRICE;
        for (int i = 0; i < header.size(); i++) {
            Optional<OptionType> side = Heading.sideNamedBy(header.get(i));
            if (side.isPresent()) {
                headings.add(new Heading(i, header.get(i), callsAndPutsColumn, 0, side.get()));
            }
        }
        if (has(headings, List.of(Column.BID, Column.PRICE, Column.LAST))) {
            headings.removeIf(Heading::mayBeVolume);
        }
        return headings;
    }

    private static Layout layout(
            List<Heading> headings, @Nullable OptionType side, boolean sideBySide, boolean first, int line) {
        Map<Column, Heading> chosen = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            List<Heading> forSide = preferred(headings, column, side);
            List<Heading> found = forSide.isEmpty() ? preferred(headings, column, null) : forSide;
            if (found.size() > (sideBySide && forSide.isEmpty() ? 2 : 1)) {
                throw refusal(
                        line,
                        "repeats the column " + FileText.shown(found.get(0).text()) + "; keep one");
            }
            if (sideBySide && forSide.isEmpty() && found.size() == 1 && Column.VALUES.contains(column)) {
                if (column == Column.BID || column == Column.ASK) {
                    throw refusal(
                            line,
                            "repeats a price column, as for calls and puts side by side, but has one "
                                    + FileText.shown(found.get(0).text())
                                    + "; name the columns Call Bid, Call Ask, Put Bid and Put Ask");
                }
            } else if (!found.isEmpty()) {
                chosen.put(column, found.get(first ? 0 : found.size() - 1));
            }
        }
        Layout layout = new Layout(side, chosen);
        layout.requireComplete(line);
        return layout;
    }

    private void requireComplete(int line) {
        if (has(Column.BID) != has(Column.ASK)) {
            throw refusal(line, "has only one of the columns bid and ask; give both, or a price column");
        }
        if (has(Column.SYMBOL)) {
            return;
        }
        if (!has(Column.EXPIRY) && !has(Column.YEARS) && !has(Column.DAYS)) {
            throw refusal(line, "has no expiry; add a column named expiry with each option's expiry date");
        }
        if (side == null && !has(Column.TYPE) && !has(Column.VOLATILITY)) {
            throw refusal(line, "does not tell calls from puts; add a column named type, holding call or put");
        }
    }

    /** The headings of a column and side that have the most preferred name, from left to right. */
    private static List<Heading> preferred(List<Heading> headings, Column column, @Nullable OptionType side) {
        List<Heading> named = headings.stream()
                .filter(heading -> heading.column() == column && heading.side() == side)
                .toList();
        int rank = named.stream().mapToInt(Heading::rank).min().orElse(0);
        return named.stream().filter(heading -> heading.rank() == rank).toList();
    }

    private static boolean has(List<Heading> headings, List<Column> columns) {
        return headings.stream().anyMatch(heading -> columns.contains(heading.column()));
    }

    private static InvalidInput refusal(int line, String message) {
        return new InvalidInput("", "the header on line " + line + " " + message);
    }
}
