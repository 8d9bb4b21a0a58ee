package dev.cordillera.files.history;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.files.history.HistoryLayout.CloseColumn;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Exclusions;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.Table;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.files.table.TableFile;
import dev.cordillera.files.table.TableFormat;
import dev.cordillera.files.table.TableRow;
import dev.cordillera.market.Fixing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads a downloaded price history as fixings. Any bytes give either fixings or a refusal. */
public final class HistoryReader implements TableFormat<HistoryLayout, PriceHistories> {
    /** Puts years of two digits in 1960 to 2059. No clock is read, so that a file always gives the same answer. */
    private static final LocalDate CENTURY_MIDPOINT = LocalDate.of(2010, 1, 1);

    /** A few negative closes are slips, or a vendor's flags. Of returns, about half are negative. */
    private static final double MAX_NEGATIVE_FRACTION = 0.2;

    private static final LikelyCause SEVERAL_A_DAY = new LikelyCause(
            "",
            "the file has prices within the day, or several assets; send one close a day, or name each row's asset in a column named ticker");

    private record RawClose(TableCell date, TableCell price) {}

    private record ParsedClose(int line, double price) {}

    private final HistoryOptions options;
    private final DateParser dates = new DateParser(CENTURY_MIDPOINT);
    private final Exclusions exclusions = new Exclusions();
    private int closesRead;

    private HistoryReader(HistoryOptions options) {
        this.options = options;
    }

    public static PriceHistories read(byte[] file, HistoryOptions options) {
        return TableFile.read(file, options.sheet(), options.decimalMark(), new HistoryReader(options));
    }

    @Override
    public Optional<HistoryLayout> header(List<TableRow> firstRows) {
        return HistoryLayout.find(firstRows, dates);
    }

    @Override
    public String requiredColumns() {
        return "a column named date, with dates such as 2026-06-12 under it, and one named close or one for each asset";
    }

    @Override
    public PriceHistories read(HistoryLayout layout, Table table) {
        List<CloseColumn> columns = requestedColumns(layout);
        Map<String, List<RawClose>> byAsset = requestedAssets(rawCloses(layout, columns, table));
        List<RawClose> all = byAsset.values().stream().flatMap(List::stream).toList();
        NumberParser numbers = NumberParser.infer(
                all.stream().map(RawClose::price).toList(), table.separator(), options.decimalMark());
        List<TableCell> negative = all.stream()
                .map(RawClose::price)
                .filter(price -> price.text().startsWith("-"))
                .toList();
        if (negative.size() > Math.max(1, MAX_NEGATIVE_FRACTION * all.size())) {
            throw new InvalidInput(
                    "",
                    "many values are negative, such as " + negative.get(0)
                            + ", as returns or changes are; send closing prices");
        }
        DateOrder order = Objects.requireNonNullElseGet(options.dateOrder(), () -> dateOrder(all, byAsset.size()));
        List<AssetHistory> assets = new ArrayList<>();
        byAsset.forEach((asset, closes) -> {
            List<Fixing> fixings =
                    fixings(closes, numbers, order, byAsset.size() > 1 ? FileText.quoted(asset) + ": " : "");
            if (!fixings.isEmpty()) {
                assets.add(new AssetHistory(name(asset, byAsset.size()), fixings));
            }
        });
        if (assets.isEmpty()) {
            throw exclusions
                    .misreading("the file has no usable close")
                    .orElseGet(() -> new InvalidInput("", "the file has no close below its header; add some"));
        }
        exclusions.requireMostKept(
                assets.stream().mapToInt(asset -> asset.fixings().size()).sum(), "closes");
        return new PriceHistories(List.copyOf(assets), exclusions.inFileOrder(), warnings(layout, columns));
    }

    private List<CloseColumn> requestedColumns(HistoryLayout layout) {
        List<CloseColumn> all = layout.closes();
        if (options.name() == null || all.size() == 1) {
            return all;
        }
        List<String> names = all.stream().map(CloseColumn::asset).toList();
        return List.of(all.get(names.indexOf(requested(names))));
    }

    private Map<String, List<RawClose>> requestedAssets(Map<String, List<RawClose>> byAsset) {
        if (options.name() == null || byAsset.size() <= 1) {
            return byAsset;
        }
        String asset = requested(List.copyOf(byAsset.keySet()));
        return Map.of(asset, byAsset.getOrDefault(asset, List.of()));
    }

    private String requested(List<String> names) {
        return names.stream()
                .filter(name -> name.equalsIgnoreCase(options.name()))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "/name",
                        "must be one of the file's assets, " + FileText.listed(names)
                                + "; leave it out to read them all"));
    }

    private Map<String, List<RawClose>> rawCloses(HistoryLayout layout, List<CloseColumn> columns, Table table) {
        Map<String, List<RawClose>> byAsset = new LinkedHashMap<>();
        boolean tickerInRows =
                layout.tickerColumn().isPresent() && layout.closes().size() == 1;
        if (!tickerInRows) {
            columns.forEach(column -> byAsset.put(column.asset(), new ArrayList<>()));
        }
        table.forEachRowBelow(layout.lastHeaderLine(), row -> {
            Optional<String> misalignment = table.misalignment(row, layout.width());
            if (misalignment.isPresent()) {
                columns.forEach(column -> exclusions.addLost(row.line(), misalignment.get(), LikelyCause.MISALIGNED));
                return;
            }
            List<String> blank = new ArrayList<>();
            for (CloseColumn column : columns) {
                TableCell price = row.cell(column.index());
                String asset = tickerInRows ? row.field(layout.tickerColumn().getAsInt()) : column.asset();
                if (price.isMissing() || price.text().chars().noneMatch(Character::isDigit)) {
                    blank.add(asset);
                } else {
                    byAsset.computeIfAbsent(asset, first -> new ArrayList<>())
                            .add(new RawClose(row.cell(column.dateIndex()), price));
                    closesRead++;
                }
            }
            if (!blank.isEmpty()) {
                exclusions.addSound(
                        row.line(),
                        blank.size() == columns.size()
                                ? "no close"
                                : "no close of " + FileText.quoted(blank.get(0))
                                        + (blank.size() > 1 ? " and " + (blank.size() - 1) + " more" : ""));
            }
            if (closesRead > Limits.HISTORY_CLOSES || byAsset.size() > Limits.MARKET_ASSETS) {
                throw new InvalidInput(
                        "",
                        "the file has more than " + Limits.HISTORY_CLOSES + " closes or " + Limits.MARKET_ASSETS
                                + " assets; remove those not needed");
            }
        });
        return byAsset;
    }

    /** Of the orders that can read the dates, the one under which each asset's run one way. */
    private DateOrder dateOrder(List<RawClose> closes, int assets) {
        return dates.inferOrder(closes.stream().map(RawClose::date).toList(), days -> {
            long rises = IntStream.range(1, days.size())
                    .filter(i -> days.get(i).isAfter(days.get(i - 1)))
                    .count();
            long falls = IntStream.range(1, days.size())
                    .filter(i -> days.get(i).isBefore(days.get(i - 1)))
                    .count();
            return Math.min(rises, falls) < assets;
        });
    }

    private List<Fixing> fixings(List<RawClose> closes, NumberParser numbers, DateOrder order, String prefix) {
        Map<LocalDate, List<ParsedClose>> byDate = new TreeMap<>();
        for (RawClose close : closes) {
            int line = close.price.line();
            Optional<LocalDate> date = dates.parse(close.date.text(), order);
            OptionalDouble price = numbers.parse(close.price.text());
            if (date.isEmpty()) {
                exclusions.addLost(
                        line, "date " + FileText.quoted(close.date.text()) + " is not a date", LikelyCause.DATE_FORMAT);
            } else if (price.isEmpty()) {
                exclusions.addLost(
                        line,
                        prefix + FileText.quoted(close.price.text()) + " is not a number",
                        LikelyCause.NUMBER_FORMAT);
            } else if (price.getAsDouble() == 0) {
                exclusions.addSound(line, prefix + "the close is 0");
            } else if (!Require.isPrice(price.getAsDouble())) {
                exclusions.addLost(
                        line,
                        prefix + FileText.quoted(close.price.text()) + " is not a price from 1e-12 to 1e15",
                        LikelyCause.NUMBER_FORMAT);
            } else {
                byDate.computeIfAbsent(date.get(), first -> new ArrayList<>(1))
                        .add(new ParsedClose(line, price.getAsDouble()));
            }
        }
        List<Fixing> fixings = new ArrayList<>();
        byDate.forEach((date, ofDate) -> {
            ParsedClose first = ofDate.get(0);
            if (ofDate.stream().allMatch(close -> close.price == first.price)) {
                fixings.add(new Fixing(date, null, first.price));
                ofDate.stream()
                        .skip(1)
                        .forEach(repeat -> exclusions.addSound(repeat.line, prefix + "repeats line " + first.line));
            } else {
                ofDate.forEach(close ->
                        exclusions.addLost(close.line, prefix + date + " has different closes", SEVERAL_A_DAY));
            }
        });
        Require.that(
                fixings.size() <= Limits.FIXINGS,
                "",
                prefix + "the file has " + fixings.size() + " closes and an asset takes " + Limits.FIXINGS
                        + "; remove the oldest");
        return List.copyOf(fixings);
    }

    private String name(String inFile, int assets) {
        String name =
                Objects.requireNonNullElse(options.name(), inFile.isEmpty() && assets == 1 ? "UNDERLYING" : inFile);
        Require.that(
                !name.isEmpty() && name.length() <= Limits.NAME_LENGTH,
                "",
                "the asset " + FileText.quoted(name) + " needs a name of 1 to " + Limits.NAME_LENGTH
                        + " characters; give it one in the file");
        return name;
    }

    private static List<Warning> warnings(HistoryLayout layout, List<CloseColumn> columns) {
        String effect = " Contracts observe closes as published, which differ before each dividend or split.";
        if (columns.stream().anyMatch(CloseColumn::isAdjusted)) {
            return List.of(
                    new Warning("ADJUSTED_CLOSES", "Only an adjusted close was found, and it was read." + effect));
        }
        return layout.fromYfinance()
                ? List.of(new Warning(
                        "ADJUSTED_CLOSES",
                        "The file is yfinance's and has no Adj Close, so its Close is probably adjusted; download it with auto_adjust=False."
                                + effect))
                : List.of();
    }
}
