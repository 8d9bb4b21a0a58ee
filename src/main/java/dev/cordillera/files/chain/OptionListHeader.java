package dev.cordillera.files.chain;

import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.Table;
import dev.cordillera.files.table.TableRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a table with an option in each row, or a call and a put. Where no column gives the expiry or the type,
 * a caption such as "Expiry: 18 Sep 2026" or "Puts" gives it for the rows that follow. So does a sheet named "Puts".
 */
record OptionListHeader(List<TableRow> titles, TableRow header, List<ColumnLayout> layouts, DateParser dates)
        implements ChainHeader {
    private static final Pattern LABELLED_EXPIRY =
            Pattern.compile("(?i)\\b(?:expiry|expiration|expires|expiring|maturity)(?: date| on)? ?[:=]? ?([^;(]*)");

    /** Bloomberg's: "18-Sep-26 (98d); CSize 100". */
    private static final Pattern EXPIRY_WITH_DAYS = Pattern.compile("([^(]+) \\(\\d+d\\).*");

    static Optional<ChainHeader> find(List<TableRow> rows, DateParser dates) {
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            List<TableRow> below = rows.subList(i + 1, rows.size());
            List<ColumnLayout> layouts = ColumnLayout.of(
                    ColumnHeading.withDatesOverTenors(withSymbolsNamed(row, below), below, dates),
                    i == 0 ? List.of() : rows.get(i - 1).fields(),
                    row.line());
            if (!layouts.isEmpty()) {
                List<ColumnHeading> unknown = SpotCandidate.columns(row, below);
                return Optional.of(new OptionListHeader(
                        rows.subList(0, i),
                        row,
                        layouts.stream()
                                .map(layout -> layout.withUnknown(unknown))
                                .toList(),
                        dates));
            }
        }
        return Optional.empty();
    }

    /** Bloomberg heads its options' symbols "Ticker", which elsewhere is the underlying's. */
    private static List<String> withSymbolsNamed(TableRow header, List<TableRow> below) {
        List<String> names = new ArrayList<>(header.fields());
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            if (names.get(i).matches("(?i)ticker|security")
                    && below.stream()
                            .anyMatch(row -> OptionSymbol.of(row.field(column)).isPresent())) {
                names.set(i, "Option symbol");
            }
        }
        return names;
    }

    @Override
    public ChainTable read(Table table, ChainDiagnostics diagnostics) {
        Map<ChainColumn, String> captions = new EnumMap<>(ChainColumn.class);
        captions.putAll(side(List.of(table.name())));
        titles.forEach(title -> captions.putAll(caption(title)));
        List<RawOption> rawOptions = new ArrayList<>();
        table.forEachRowBelow(header.line(), row -> {
            Map<ChainColumn, String> caption = caption(row);
            if (!caption.isEmpty()) {
                captions.putAll(caption);
                return;
            }
            Optional<String> misalignment = table.misalignment(row, header.width());
            for (ColumnLayout layout : layouts) {
                diagnostics.countOption();
                if (misalignment.isPresent()) {
                    diagnostics.exclude(row.line(), misalignment.get(), LikelyCause.MISALIGNED);
                } else {
                    rawOptions.add(new RawOption(row, layout, captions));
                }
            }
        });
        return new ChainTable(table.separator(), titles, layouts.get(0), false, rawOptions);
    }

    private Map<ChainColumn, String> caption(TableRow row) {
        ColumnLayout layout = layouts.get(0);
        if (layout.hasExpiry() && layout.tellsType()) {
            return Map.of();
        }
        List<String> fields = row.filled();
        Map<ChainColumn, String> side = side(fields);
        return layout.hasExpiry() || !side.isEmpty()
                ? side
                : expiryIn(fields, row.line() > header.line())
                        .map(expiry -> Map.of(ChainColumn.EXPIRY, expiry))
                        .orElse(Map.of());
    }

    private Map<ChainColumn, String> side(List<String> fields) {
        return !layouts.get(0).tellsType()
                        && fields.size() == 1
                        && ColumnHeading.sideNamedBy(fields.get(0)).isPresent()
                ? Map.of(ChainColumn.TYPE, fields.get(0))
                : Map.of();
    }

    /** A date on its own counts only below the header, since above it is the file's stamp. */
    private Optional<String> expiryIn(List<String> fields, boolean belowHeader) {
        List<String> candidates = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Matcher labelled = LABELLED_EXPIRY.matcher(fields.get(i));
            if (labelled.find()) {
                boolean inNextField = labelled.group(1).isEmpty() && i + 1 < fields.size();
                candidates.add(
                        inNextField ? fields.get(i + 1) : labelled.group(1).strip());
            }
        }
        Matcher withDays = EXPIRY_WITH_DAYS.matcher(fields.get(0));
        if (withDays.matches()) {
            candidates.add(withDays.group(1));
        }
        if (belowHeader && fields.size() == 1 && !fields.get(0).matches("[\\d.,]{1,8}")) {
            candidates.add(fields.get(0));
        }
        return candidates.stream().filter(dates::isDate).findFirst();
    }
}
