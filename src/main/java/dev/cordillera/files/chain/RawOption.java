package dev.cordillera.files.chain;

import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.files.table.TableRow;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of one option, as text. A row with a call and a put gives two, and a row of a matrix many. */
final class RawOption {
    /** A ticker, such as ^SPX or BRK.B. */
    static final Pattern TICKER = Pattern.compile("\\^?([A-Z][A-Z.]{0,9})");

    /** Until 2010 an option's symbol was its root, then a letter each for month and strike: SPB.XC. */
    static final Pattern MONTH_AND_STRIKE_CODE = Pattern.compile("\\.[A-X][A-Z]$");

    private final int line;
    private final ColumnLayout layout;

    /** Those of the layout's columns, in its order. A large file has 400,000 options, so no map is kept. */
    private final String[] fields;

    private final Map<ChainColumn, String> inherited;
    private final @Nullable OptionSymbol symbol;

    /** {@code inherited} are the fields that come from outside the row: a caption, or the top of a matrix. */
    RawOption(TableRow row, ColumnLayout layout, Map<ChainColumn, String> inherited) {
        this.line = row.line();
        this.layout = layout;
        this.fields = layout.fieldsOf(row);
        this.inherited = Map.copyOf(inherited);
        this.symbol = OptionSymbol.of(cell(ChainColumn.SYMBOL).text()).orElse(null);
    }

    int line() {
        return line;
    }

    ColumnLayout layout() {
        return layout;
    }

    TableCell cell(ChainColumn column) {
        int position = layout.position(column);
        return new TableCell(line, inherited.getOrDefault(column, position < 0 ? "" : fields[position]));
    }

    /** The field in one of {@link ColumnLayout#unknown}. */
    String unknownField(int position) {
        return fields[layout.columns().size() + position];
    }

    Optional<OptionSymbol> symbol() {
        return Optional.ofNullable(symbol);
    }

    /** The root in a column of roots or in the option's symbol, in upper case; empty if there is none. */
    String statedRoot() {
        String root = cell(ChainColumn.ROOT).text().toUpperCase(Locale.ROOT);
        return root.isEmpty() && symbol != null ? symbol.root() : root;
    }

    /** The stated root, or else the ticker, which some files give in its place. */
    String root() {
        String root = statedRoot();
        return root.isEmpty()
                ? MONTH_AND_STRIKE_CODE.matcher(ticker(ChainColumn.SYMBOL)).replaceFirst("")
                : root;
    }

    /** The ticker in a column, in upper case; empty if it holds something else. */
    String ticker(ChainColumn column) {
        String text = cell(column).text().toUpperCase(Locale.ROOT);
        return TICKER.matcher(text).matches() ? text.replace("^", "") : "";
    }

    /** The column of the strike, or failing that of the moneyness. */
    ChainColumn strikeColumn() {
        return layout.has(ChainColumn.STRIKE) || symbol != null || !layout.has(ChainColumn.MONEYNESS)
                ? ChainColumn.STRIKE
                : ChainColumn.MONEYNESS;
    }

    /**
     * The column to take the option's value from. Bid and ask are preferred: a last trade is stale, and a vendor's
     * volatility assumes an unknown forward. A file with both bid and last columns never falls back on either.
     */
    ChainColumn valueColumn() {
        if (!layout.tellsType() && cell(ChainColumn.TYPE).isBlank() && layout.has(ChainColumn.VOLATILITY)) {
            return ChainColumn.VOLATILITY;
        }
        if (layout.has(ChainColumn.BID)
                && (layout.has(ChainColumn.LAST) || !cell(ChainColumn.ASK).isBlank())) {
            return ChainColumn.BID;
        }
        List<ChainColumn> order = List.of(ChainColumn.BID, ChainColumn.PRICE, ChainColumn.VOLATILITY, ChainColumn.LAST);
        for (ChainColumn column : order) {
            if (!cell(column).isBlank()) {
                return column;
            }
        }
        return order.stream().filter(layout::has).findFirst().orElse(ChainColumn.PRICE);
    }

    /** The number in a column, without its percent sign if {@code percentAllowed}. A missing one is no misreading. */
    double number(ChainColumn column, NumberParser numbers, boolean percentAllowed) throws UnusableOption {
        TableCell cell = cell(column);
        String name = column.name().toLowerCase(Locale.ROOT);
        LikelyCause cause = cell.isMissing() && ChainColumn.VALUES.contains(column) ? null : LikelyCause.NUMBER_FORMAT;
        UnusableOption.check(!cell.isBlank(), cause, () -> "no " + name);
        double number = numbers.parse(percentAllowed ? NumberParser.withoutPercent(cell.text()) : cell.text())
                .orElseThrow(() ->
                        new UnusableOption(name + " " + FileText.quoted(cell.text()) + " is not a number", cause));
        UnusableOption.check(
                Math.abs(number) <= ListedOption.MAX_LEVEL,
                cause,
                () -> name + " " + FileText.quoted(cell.text()) + " is above 1e12");
        return number;
    }

    UnusableOption contradictionOfSymbol(ChainColumn column) {
        return new UnusableOption(
                column.name().toLowerCase(Locale.ROOT) + " "
                        + FileText.quoted(cell(column).text())
                        + " contradicts the symbol "
                        + cell(ChainColumn.SYMBOL).text(),
                ChainDiagnostics.CONTRADICTED);
    }
}
