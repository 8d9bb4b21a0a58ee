package dev.cordillera.files.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a file's bytes into text, and its fields into plain characters. */
public final class FileText {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}]+");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]+");
    private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[].*");
    private static final int SHOWN_CHARACTERS = 40;
    private static final int SHOWN_FIELDS = 10;
    private static final int MAX_NORMALISED_LENGTH = 80;

    /** A field that Unicode normalisation lengthens by more characters than this is kept as it was. */
    private static final int MAX_NORMALISED_GROWTH = 4;

    private FileText() {}

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252. The detectors
     * of ICU and Tika guess from words, and take a table of numbers with one accent for UTF-16 or Chinese.
     */
    static String decode(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 4));
        String text = new String(file, charset(file, start));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset charset(byte[] file, String start) {
        if (start.matches("(fffe|..00)0000")) {
            return UTF_32LE;
        }
        if (start.matches("0000(feff|00..)")) {
            return UTF_32BE;
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.matches("feff.*|00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(file));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        }
    }

    /** A field with full-width digits, odd spaces and typographic minus signs made plain, and its ends trimmed. */
    static String clean(String field) {
        for (int i = 0; i < field.length(); i++) {
            if (field.charAt(i) < ' ' || field.charAt(i) > '~') {
                // Normalising can be slow on a long field, and can make one character into eighteen.
                String normal = field.length() > MAX_NORMALISED_LENGTH
                        ? field
                        : Normalizer.normalize(field, Normalizer.Form.NFKC);
                String plain = normal.length() > field.length() + MAX_NORMALISED_GROWTH ? field : normal;
                return INVISIBLE
                        .matcher(plain.replace('\u2212', '-'))
                        .replaceAll(" ")
                        .strip();
            }
        }
        return field.strip();
    }

    /** A field in single quotes, truncated, for an error message. */
    public static String quoted(String field) {
        return field.codePointCount(0, field.length()) <= SHOWN_CHARACTERS
                ? "'" + field + "'"
                : "'" + field.substring(0, field.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "...'";
    }

    /** The first few of some fields, each in single quotes, for an error message. */
    public static String listed(List<String> fields) {
        return fields.stream()
                .limit(SHOWN_FIELDS)
                .map(FileText::quoted)
                .collect(Collectors.joining(", ", "", fields.size() > SHOWN_FIELDS ? ", ..." : ""));
    }

    /** A column's name up to a unit in brackets, as in {@code Close (USD)}. */
    public static String withoutUnit(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }

    /** The letters of a column's name, in lower case and without accents. */
    public static String letters(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFD);
        return NOT_LETTERS.matcher(decomposed.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
