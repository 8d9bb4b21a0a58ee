package dev.cordillera.web.json;

import dev.cordillera.failure.InvalidInput;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.util.TokenBuffer;

/** Reads a query string into a wire record, by the same rules as a JSON object. An empty value is an absent one. */
public final class QueryReader {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,18}");

    private QueryReader() {}

    public static <T> T read(@Nullable String query, Class<T> type, StrictJsonReader reader) {
        List<String> numbers = fieldsOf(type, Double.class);
        List<String> wholeNumbers = fieldsOf(type, Integer.class);
        TokenBuffer fields = TokenBuffer.forGeneration();
        fields.writeStartObject();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&")) {
            String[] parts = pair.split("=", 2);
            String name = decoded(parts[0]);
            String value = parts.length == 2 ? decoded(parts[1]) : "";
            fields.writeName(name);
            if (value.isEmpty()) {
                fields.writeNull();
            } else if (numbers.contains(name) && DECIMAL.matcher(value).matches()) {
                fields.writeNumber(Double.parseDouble(value));
            } else if (wholeNumbers.contains(name)
                    && WHOLE_NUMBER.matcher(value).matches()) {
                fields.writeNumber(Long.parseLong(value));
            } else {
                fields.writeString(value);
            }
        }
        fields.writeEndObject();
        return type.cast(reader.read(fields.asParserOnFirstToken(ObjectReadContext.empty()), type));
    }

    private static List<String> fieldsOf(Class<?> query, Class<?> boxed) {
        return WireField.of(WireField.resolve(query)).stream()
                .filter(field ->
                        ClassUtils.resolvePrimitiveIfNecessary(field.type().getRawClass()) == boxed)
                .map(WireField::name)
                .toList();
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InvalidInput(
                    "", "the query holds a broken escape in " + EchoedInput.quoted(text) + "; write % as %25");
        }
    }
}
