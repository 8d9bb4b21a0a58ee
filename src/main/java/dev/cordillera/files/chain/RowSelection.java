package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.TableCell;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the options of the requested root and of the valuation date, from a file that holds others too. */
final class RowSelection {
    private static final Pattern VAGUE_NAME = Pattern.compile("date|datum|.*time.*|valuedate|day|session");

    private RowSelection() {}

    static List<RawOption> of(ChainTable table, ChainOptions options, ChainDiagnostics diagnostics) {
        String root = options.root();
        List<RawOption> ofRoot = root == null || table.rawOptions().isEmpty()
                ? table.rawOptions()
                : ofRoot(table.rawOptions(), root.strip().toUpperCase(Locale.ROOT), diagnostics);
        return table.layout().has(ChainColumn.QUOTE_DATE)
                ? ofValuationDate(ofRoot, table.layout(), options, diagnostics)
                : ofRoot;
    }

    /** Where no root has the name, an underlying may. */
    private static List<RawOption> ofRoot(List<RawOption> rawOptions, String wanted, ChainDiagnostics diagnostics) {
        List<Function<RawOption, String>> namings = List.of(
                RawOption::root,
                rawOption -> rawOption.cell(ChainColumn.UNDERLYING).text().replace("^", ""),
                rawOption -> rawOption.cell(ChainColumn.SYMBOL).text());
        for (Function<RawOption, String> name : namings) {
            Map<Boolean, List<RawOption>> matching = rawOptions.stream()
                    .collect(Collectors.partitioningBy(
                            rawOption -> name.apply(rawOption).equalsIgnoreCase(wanted)));
            List<RawOption> kept = matching.getOrDefault(true, List.of());
            if (!kept.isEmpty()) {
                matching.getOrDefault(false, List.of())
                        .forEach(other -> diagnostics.skip(other.line(), "its root is not " + wanted));
                return kept;
            }
        }
        List<String> roots = rawOptions.stream()
                .map(rawOption ->
                        rawOption.root().isEmpty() ? rawOption.ticker(ChainColumn.UNDERLYING) : rawOption.root())
                .filter(root -> !root.isEmpty())
                .distinct()
                .toList();
        throw new InvalidInput(
                "/root",
                "no option has the root " + FileText.quoted(wanted)
                        + (roots.isEmpty()
                                ? "; the file names none, so leave it out"
                                : "; the file has " + FileText.listed(roots)));
    }

    private static List<RawOption> ofValuationDate(
            List<RawOption> rawOptions, ColumnLayout layout, ChainOptions options, ChainDiagnostics diagnostics) {
        LocalDate today = options.valuationDate();
        DateParser parser = new DateParser(today);
        List<TableCell> cells = rawOptions.stream()
                .map(rawOption -> rawOption.cell(ChainColumn.QUOTE_DATE))
                .toList();
        List<Map<DateOrder, LocalDate>> readings = cells.stream()
                .map(cell -> parser.parseUnderEachOrder(cell.text()))
                .filter(reading -> !reading.isEmpty())
                .distinct()
                .toList();
        // A column with a vague name may date each option's last trade, or its delivery.
        boolean oneSnapshot = readings.size() <= 1
                || (VAGUE_NAME
                                .matcher(FileText.letters(layout.heading(ChainColumn.QUOTE_DATE)))
                                .matches()
                        && !repeatsAnOption(rawOptions));
        Optional<TableCell> otherDay = cells.stream()
                .filter(cell -> parser.isDate(cell.text())
                        && !parser.parseUnderEachOrder(cell.text()).containsValue(today))
                .findFirst();
        if (oneSnapshot && otherDay.isPresent()) {
            diagnostics.warn(
                    "QUOTE_DATE_DIFFERS",
                    "The file has the date " + otherDay.get() + ", and all its quotes were read as those of " + today
                            + ". Check valuationDate.");
        }
        if (oneSnapshot) {
            return rawOptions;
        }
        DateOrder order = Objects.requireNonNullElseGet(
                options.dateOrder(), () -> parser.inferOrder(cells, dates -> dates.contains(today)));
        NavigableSet<LocalDate> dates = new TreeSet<>();
        List<RawOption> kept = new ArrayList<>();
        for (RawOption rawOption : rawOptions) {
            String text = rawOption.cell(ChainColumn.QUOTE_DATE).text();
            Optional<LocalDate> date = parser.parse(text, order);
            date.ifPresent(dates::add);
            if (date.isEmpty()) {
                diagnostics.exclude(
                        rawOption.line(),
                        "quote date " + FileText.quoted(text) + " is not a date",
                        LikelyCause.DATE_FORMAT);
            } else if (date.get().equals(today)) {
                kept.add(rawOption);
            } else {
                diagnostics.skip(rawOption.line(), "quoted on " + date.get() + ", not on valuationDate");
            }
        }
        if (kept.isEmpty() && !dates.isEmpty()) {
            throw new InvalidInput(
                    "/valuationDate",
                    "must be one of the file's " + dates.size() + " quote dates, which run from " + dates.first()
                            + " to " + dates.last() + "; it has no quotes of " + today);
        }
        return kept;
    }

    private static boolean repeatsAnOption(List<RawOption> rawOptions) {
        Map<List<String>, String> stamps = new HashMap<>();
        return rawOptions.stream().anyMatch(rawOption -> {
            List<String> terms = Stream.of(
                            ChainColumn.SYMBOL,
                            ChainColumn.ROOT,
                            ChainColumn.EXPIRY,
                            ChainColumn.STRIKE,
                            ChainColumn.TYPE)
                    .map(column -> rawOption.cell(column).text())
                    .toList();
            String stamp = rawOption.cell(ChainColumn.QUOTE_DATE).text();
            return !stamps.computeIfAbsent(terms, first -> stamp).equals(stamp);
        });
    }
}
