package dev.cordillera.market.chain;

import java.time.LocalDate;
import java.time.DateTimeException;
import java.util.regex.Pattern;
import java.util.regex.Matcher;
import java.util.Locale;
import java.util.Optional;
import dev.cordillera.market.OptionType;
/** The terms in an OCC option symbol: SPXW200323C01500000 is root, expiry as yymmdd, side and strike in thousandths. */
record OptionSymbol(String root, LocalDate expiry, OptionType type, double strike) {
    private static final Pattern OCC =
            Pattern.compile("(?:O:|[.^])?([A-Z][A-Z0-9.]{0,5}?) {0,5}(\\d\\d)(\\d\\d)(\\d\\d)([CP])(\\d{8})");

    static Optional<OptionSymbol> of(String text) {
        Matcher parts = OCC.matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new OptionSymbol(
                    parts.group(1),
                    LocalDate.of(
                            2000 + Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)),
                            Integer.parseInt(parts.group(4))),
                    parts.group(5).equals("C") ? OptionType.CALL : OptionType.PUT,
                    Integer.parseInt(parts.group(6)) / 1000.0));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
