package dev.cordillera.files.history;

import dev.cordillera.files.table.FileText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of column in a price history, each with its accepted header names in lower case, most preferred first. */
enum HistoryColumn {
    DATE("date dates tradedate tradingdate pricedate observationdate exchangedate effectivedate asofdate datadate"
            + " dlycaldt dtyyyymmdd datum fecha data day datetime timestamp time"),
    TICKER("ticker tickers symbol symbols tic ric code instrument security asset stock underlying name permno"),
    CLOSE("close closeprice closingprice closelast pxlast officialclose schlusskurs schluss cloture"
            + " cierre chiusura zamkniecie dlyclose prccd prc dlyprc settle settlement settlementprice last lastprice dernier"
            + " zuletzt price value level indexvalue indexlevel"),
    ADJUSTED_CLOSE("adjclose adjustedclose closeadj closeadjusted adjcloseprice adjustedcloseprice"
            + " adjustedclosingprice adjusted adjprice adjustedprice"),
    /** Prices of other times of day. LOW and OPEN are also tickers. */
    INTRADAY("open high low openprice highprice lowprice pxopen pxhigh pxlow eroffnung erster hoch tief ouverture"
            + " prevclose previousclose vwap bid ask"),
    NO_PRICE("volume vol pxvolume volumen turnover change chg netchange pctchange return returns openint"
            + " openinterest dividends stocksplits capitalgains"),
    /** Columns that show the file to be an option chain. */
    OPTION_TERM("strike strikeprice");

    private static final int MAX_LENGTH = 120;

    /** R's "AAPL.Close", and the names that flatten pandas' two header rows: "Close_AAPL", "('Close', 'AAPL')". */
    private static final String FIELD =
            "(?<field>adj(?:usted)?[ ._]?close|adjusted|clos(?:e|ing)[ _]price|close|open|high|low|volume)";

    private static final List<Pattern> ASSET_AND_FIELD = List.of(
            Pattern.compile("(?i)[(']*+" + FIELD + "[ ._:,'-]++\\(?(?<asset>.+?)[')]*"),
            Pattern.compile("(?i)[(']*+(?<asset>.+?)[ ._:,'(-]++" + FIELD + "[')]*"));

    /** Words that change nothing: a currency, Alpha Vantage's numbering, and the note on Yahoo's page. */
    private static final Pattern NOISE = Pattern.compile("(?i)^\\d\\. |(?<=close) (?:adjusted )?close price adjusted.*|"
            + "(?<=close|price|last)[ _(\\[]{1,2}(?:in )?"
            + "(?:usd|eur|gbp|gbx|jpy|chf|cad|aud|nzd|hkd|sgd|cny|inr|krw|sek|nok|dkk|brl|zar)[)\\]]?");

    private static final Pattern UNADJUSTED = Pattern.compile(words("(?:un|non|not)[ _-]?adj(?:usted)?|raw"));
    private static final String EVENTS = "(?:(?:splits?|div(?:idends?)?|and|for)[ _&/-]{1,3}){0,4}";
    private static final Pattern ADJUSTED =
            Pattern.compile(words(EVENTS + "adj(?:usted)?(?: " + EVENTS + "(?:splits?|dividends?))?"));

    /** Words that make a close another day's, or no price. */
    private static final Pattern NOT_THE_CLOSE =
            Pattern.compile(words("prior|prev|previous|yesterday|factor|ratio|change|chg|(?<!total.)return"));

    @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
    private final List<String> names;

    HistoryColumn(String names) {
        this.names = List.of(names.split(" "));
    }

    /**
     * A recognised header.
     *
     * @param rank preference among the names of its kind, lowest first
     * @param asset the asset that it also names; empty if none
     */
    record HistoryHeading(HistoryColumn column, int rank, String asset) {}

    /**
     * Understands a name in any letter case, with any punctuation, a unit in brackets, or an asset's name. A close that says
     * it is unadjusted ranks first.
     */
    static Optional<HistoryHeading> heading(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String plain = without(NOISE, text);
        if (NOT_THE_CLOSE.matcher(plain).find() && FileText.letters(plain).contains("close")) {
            return Optional.of(new HistoryHeading(NO_PRICE, 0, ""));
        }
        return closeQualifiedBy(UNADJUSTED, plain)
                .map(close -> new HistoryHeading(CLOSE, close.rank - CLOSE.names.size(), close.asset))
                .or(() -> lookUp(plain, ""))
                .or(() -> closeQualifiedBy(ADJUSTED, plain)
                        .map(close -> new HistoryHeading(
                                ADJUSTED_CLOSE, ADJUSTED_CLOSE.names.size() + close.rank, close.asset)))
                .or(() -> unqualified(plain));
    }

    private static Optional<HistoryHeading> closeQualifiedBy(Pattern qualifier, String text) {
        return qualifier.matcher(text).find()
                ? unqualified(without(qualifier, text)).filter(heading -> heading.column == CLOSE)
                : Optional.empty();
    }

    /** Removes words, with the brackets and separators that they leave behind. */
    private static String without(Pattern words, String text) {
        Matcher found = words.matcher(text);
        return found.find()
                ? found.replaceAll("")
                        .replaceAll("[(\\[][ .,]*[)\\]]|^[ ._-]+|[ ._-]+$", "")
                        .strip()
                : text;
    }

    /** A pattern for whole words, where an underscore also ends one. */
    private static String words(String alternatives) {
        return "(?i)(?<![a-z])(?:" + alternatives + ")(?![a-z])";
    }

    private static Optional<HistoryHeading> unqualified(String text) {
        return lookUp(text, "")
                .or(() -> ASSET_AND_FIELD.stream()
                        .map(form -> form.matcher(text))
                        .filter(Matcher::matches)
                        .flatMap(parts -> lookUp(parts.group("field"), parts.group("asset")).stream())
                        .findFirst())
                .or(() -> lookUp(FileText.withoutUnit(text), ""));
    }

    static boolean names(String text, HistoryColumn column) {
        return heading(text).filter(heading -> heading.column == column).isPresent();
    }

    private static Optional<HistoryHeading> lookUp(String text, String asset) {
        String letters = FileText.letters(text);
        return Arrays.stream(values())
                .filter(column -> column.names.contains(letters))
                .findFirst()
                .map(column -> new HistoryHeading(column, column.names.indexOf(letters), asset));
    }
}
