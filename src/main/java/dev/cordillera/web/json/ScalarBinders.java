package dev.cordillera.web.json;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonParser.NumberType;
import tools.jackson.core.JsonToken;

/** Binders of single values. None converts one kind of JSON value into another. */
final class ScalarBinders {
    static final Map<Class<?>, JsonBinder> BINDERS = Map.of(
            double.class, counted(ScalarBinders::number),
            Double.class, counted(ScalarBinders::number),
            int.class, counted(ScalarBinders::integer),
            Integer.class, counted(ScalarBinders::integer),
            long.class, counted(ScalarBinders::longInteger),
            Long.class, counted(ScalarBinders::longInteger),
            boolean.class, counted(ScalarBinders::flag),
            Boolean.class, counted(ScalarBinders::flag),
            String.class, ScalarBinders::text,
            LocalDate.class, counted(ScalarBinders::date));

    /** Without the signed years of any length that ISO 8601 also allows. */
    private static final DateTimeFormatter ISO_DATE = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private ScalarBinders() {}

    static JsonBinder enumBinder(Class<?> type) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            byName.put(WireWriter.nameOf(constant), constant);
        }
        return counted(json -> {
            Object constant = json.hasToken(JsonToken.VALUE_STRING) ? byName.get(json.getString()) : null;
            if (constant == null) {
                throw JsonBindingException.expected("one of " + String.join(", ", byName.keySet()), json);
            }
            return constant;
        });
    }

    private static JsonBinder counted(Function<JsonParser, Object> scalar) {
        return (json, memory) -> {
            memory.add(BindingMemory.SCALAR_BYTES);
            return scalar.apply(json);
        };
    }

    private static Double number(JsonParser json) {
        if (!json.currentToken().isNumeric()) {
            throw JsonBindingException.expected("a number", json);
        }
        double value = json.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw new JsonBindingException("must be a finite number, and is too large for one");
        }
        // Negative zero becomes zero, so that equal requests give equal bits.
        return value + 0.0;
    }

    private static Integer integer(JsonParser json) {
        long value = longInteger(json);
        if (value != (int) value) {
            throw JsonBindingException.expected("a whole number of at most " + Integer.MAX_VALUE + " in size", json);
        }
        return (int) value;
    }

    private static Long longInteger(JsonParser json) {
        if (!json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            throw JsonBindingException.expected("a whole number, with no decimal point or exponent", json);
        }
        if (json.getNumberType() == NumberType.BIG_INTEGER) {
            throw JsonBindingException.expected("a smaller whole number", json);
        }
        return json.getLongValue();
    }

    private static Boolean flag(JsonParser json) {
        if (!json.currentToken().isBoolean()) {
            throw JsonBindingException.expected("true or false", json);
        }
        return json.hasToken(JsonToken.VALUE_TRUE);
    }

    private static String text(JsonParser json, BindingMemory memory) {
        if (!json.hasToken(JsonToken.VALUE_STRING)) {
            throw JsonBindingException.expected("a string", json);
        }
        memory.add(BindingMemory.ofText(json.getStringLength()));
        return json.getString();
    }

    private static LocalDate date(JsonParser json) {
        if (!json.hasToken(JsonToken.VALUE_STRING)) {
            throw JsonBindingException.expected("a date written as YYYY-MM-DD", json);
        }
        try {
            return LocalDate.parse(json.getString(), ISO_DATE);
        } catch (DateTimeException e) {
            throw JsonBindingException.expected("a date that exists, written as YYYY-MM-DD", json);
        }
    }
}
