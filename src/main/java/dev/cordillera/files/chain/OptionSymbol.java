package dev.cordillera.files.chain;

import dev.cordillera.market.OptionType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The terms that an option's symbol spells out. */
record OptionSymbol(String root, LocalDate expiry, OptionType type, double strike) {
    /** The OCC's: SPXW200323C01500000 is root, expiry as yymmdd, side, and strike in thousandths. OptionMetrics
     * puts a space after the root, and no zeros before the strike. */
    private static final Pattern OCC = Pattern.compile(
            "(?:O:|[.^])?([A-Z][A-Z0-9.]{0,5}?) {0,5}(\\d\\d)(\\d\\d)(\\d\\d)([CP])(\\d{8}|(?<= \\d{6}[CP])\\d{1,4}[05]00)");
    /**
     * Cboe's until 2019: "18 Dec 100.00 (SPX1821L100)" has root, year, day, month (A to L for calls, M to X for puts)
     * and strike. A suffix such as -E names an exchange, whose quotes count as a root of their own.
     */
    private static final Pattern CBOE = Pattern.compile(
            "\\d\\d [A-Z]{3} [\\d.]+ \\(([A-Z][A-Z0-9]{0,5}?)(\\d\\d)(\\d\\d)([A-X])(\\d{1,6}(?:\\.\\d{1,3})?)(-\\w)?\\)");

    /** Bloomberg's: "SPX US 09/18/26 C5000 Index", where the exchange and the last word may be left out. */
    private static final Pattern BLOOMBERG = Pattern.compile(
            "([A-Z][A-Z0-9/]{0,7}) (?:[A-Z]{2} )?(\\d\\d?)/(\\d\\d?)/(\\d\\d) ([CP])(\\d{1,7}(?:\\.\\d{1,3})?)(?: INDEX| EQUITY)?");

    static Optional<OptionSymbol> of(String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String symbol = text.toUpperCase(Locale.ROOT);
        try {
            Matcher occ = OCC.matcher(symbol);
            if (occ.matches()) {
                return Optional.of(new OptionSymbol(
                        occ.group(1),
                        LocalDate.of(2000 + number(occ, 2), number(occ, 3), number(occ, 4)),
                        occ.group(5).equals("C") ? OptionType.CALL : OptionType.PUT,
                        number(occ, 6) / 1000.0));
            }
            Matcher cboe = CBOE.matcher(symbol);
            if (cboe.matches()) {
                int code = cboe.group(4).charAt(0) - 'A';
                return Optional.of(new OptionSymbol(
                        cboe.group(1) + Objects.requireNonNullElse(cboe.group(6), ""),
                        LocalDate.of(2000 + number(cboe, 2), code % 12 + 1, number(cboe, 3)),
                        code < 12 ? OptionType.CALL : OptionType.PUT,
                        Double.parseDouble(cboe.group(5))));
            }
            Matcher bloomberg = BLOOMBERG.matcher(symbol);
            if (bloomberg.matches()) {
                return Optional.of(new OptionSymbol(
                        bloomberg.group(1),
                        LocalDate.of(2000 + number(bloomberg, 4), number(bloomberg, 2), number(bloomberg, 3)),
                        bloomberg.group(5).equals("C") ? OptionType.CALL : OptionType.PUT,
                        Double.parseDouble(bloomberg.group(6))));
            }
            return Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
