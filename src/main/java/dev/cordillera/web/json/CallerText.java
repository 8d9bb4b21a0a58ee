package dev.cordillera.web.json;

import dev.cordillera.failure.Limits;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;

/** How a caller's own words appear in a refusal. */
public final class CallerText {
    private static final int LONGEST = 60;

    private CallerText() {}

    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        return shortened(text, LONGEST);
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

    /** Asks after the valid name that is nearest to a wrong one, if any is near. */
    static String suggestion(String wrong, Collection<String> valid) {
        String typed = shortened(wrong).toLowerCase(Locale.ROOT);
        Function<String, Integer> edits = name -> edits(typed, name.toLowerCase(Locale.ROOT));
        return valid.stream()
                .filter(name -> edits.apply(name) <= Math.max(1, (name.length() + 1) / 3)
                        || (typed.length() >= 3 && name.toLowerCase(Locale.ROOT).contains(typed)))
                .min(Comparator.comparing(edits))
                .map(name -> " (did you mean " + name + "?)")
                .orElse("");
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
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
