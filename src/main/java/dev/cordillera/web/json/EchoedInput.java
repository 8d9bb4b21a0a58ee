package dev.cordillera.web.json;

import dev.cordillera.failure.Limits;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;

/** Truncates, sanitises and quotes text from a request before it is echoed in an error message. */
public final class EchoedInput {
    private static final int DEFAULT_MAX_LENGTH = 60;

    /** A suggestion may differ from what was typed by about one edit in this many characters. */
    private static final int CHARACTERS_PER_EDIT = 3;

    /** A name that contains what was typed is also suggested, if that has at least this many characters. */
    private static final int MIN_SUBSTRING_LENGTH = 3;

    private EchoedInput() {}

    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        return shortened(text, DEFAULT_MAX_LENGTH);
    }

    /** At most {@code longest} characters, with none that could break a line or an encoding. */
    public static String shortened(String text, int longest) {
        StringBuilder shown = new StringBuilder();
        for (int taken = 0; taken < longest && shown.length() < text.length(); taken++) {
            int c = text.codePointAt(shown.length());
            shown.appendCodePoint(Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? '?' : c);
        }
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }

    /** One step of a JSON Pointer, escaped as RFC 6901 says. */
    static String pointerStep(String name) {
        return "/" + shortened(name, Limits.NAME_LENGTH).replace("~", "~0").replace("/", "~1");
    }

    /** " (did you mean x?)" for the valid name nearest to a wrong one, or "" if none is near. */
    static String suggestion(String wrong, Collection<String> valid) {
        String typed = shortened(wrong).toLowerCase(Locale.ROOT);
        Function<String, Integer> editDistance = name -> editDistance(typed, name.toLowerCase(Locale.ROOT));
        return valid.stream()
                .filter(name -> editDistance.apply(name) <= Math.max(1, (name.length() + 1) / CHARACTERS_PER_EDIT)
                        || (typed.length() >= MIN_SUBSTRING_LENGTH
                                && name.toLowerCase(Locale.ROOT).contains(typed)))
                .min(Comparator.comparing(editDistance))
                .map(name -> " (did you mean " + name + "?)")
                .orElse("");
    }

    /** Levenshtein's distance. */
    private static int editDistance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
