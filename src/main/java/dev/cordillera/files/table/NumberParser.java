package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers under one decimal mark, with or without thousands separators, an exponent and a currency sign. */
public enum NumberParser {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int MAX_LENGTH = 60;

    private final char mark;
    private final Pattern number;

    NumberParser(char mark, char thousands) {
        this.mark = mark;
        this.number = Pattern.compile("(?:\\p{Sc} ?)?([+-]?)(?=[" + mark + "]?\\d)(\\d*|[1-9]\\d{0,2}(?:[" + thousands
                + " '\u2019]\\d{3})+)([" + mark + "]\\d*)?([eE][+-]?\\d{1,3})?(?: ?\\p{Sc})?");
    }

    /**
     * Infers the decimal mark from a file's numbers, unless it is given. Refuses a file that uses both marks, or whose
     * only evidence is ambiguous, such as 5,000.
     */
    public static NumberParser infer(List<TableCell> cells, char separator, @Nullable DecimalMark given) {
        if (given != null) {
            return given == DecimalMark.POINT ? POINT : COMMA;
        }
        TableCell point = null;
        TableCell comma = null;
        TableCell ambiguous = null;
        for (TableCell cell : cells) {
            String text = withoutPercent(cell.text());
            boolean hasComma = text.indexOf(',') >= 0;
            if (!hasComma && (point != null || text.indexOf('.') < 0)) {
                continue;
            }
            boolean asPoint = POINT.parse(text).isPresent();
            boolean asComma = COMMA.parse(text).isPresent();
            if (asPoint && !asComma) {
                point = point == null ? cell : point;
            } else if (asComma && !asPoint) {
                comma = comma == null ? cell : comma;
            } else if (asPoint && (hasComma || separator != ',')) {
                // A locale with decimal commas does not separate fields with commas, so here 1.250 is unambiguous.
                ambiguous = ambiguous == null ? cell : ambiguous;
            }
        }
        if (point != null && comma != null) {
            throw new InvalidInput(
                    "/decimalMark",
                    point + " has a decimal point but " + comma + " has a decimal comma; write all numbers one way,"
                            + " or set decimalMark to POINT or COMMA to exclude the others");
        }
        if (point == null && comma == null && ambiguous != null) {
            throw new InvalidInput(
                    "/decimalMark", ambiguous + " may have decimals or thousands; set decimalMark to POINT or COMMA");
        }
        return comma == null ? POINT : COMMA;
    }

    public static String withoutPercent(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    }

    /** Tries the other decimal mark on a text that is no number under this one. */
    public OptionalDouble parseEitherMark(String text) {
        OptionalDouble parsed = parse(text);
        return parsed.isPresent() ? parsed : (this == POINT ? COMMA : POINT).parse(text);
    }

    public OptionalDouble parse(String text) {
        Matcher parts = number.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            return OptionalDouble.empty();
        }
        StringBuilder plain = new StringBuilder(parts.group(1)).append('0');
        parts.group(2).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        plain.append(Objects.requireNonNullElse(parts.group(3), "").replace(mark, '.'));
        plain.append(Objects.requireNonNullElse(parts.group(4), ""));
        return OptionalDouble.of(Double.parseDouble(plain.toString()));
    }
}
