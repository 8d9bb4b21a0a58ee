package dev.cordillera.web.json;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonParser.NumberType;
import tools.jackson.core.JsonToken;

/** Binders of single values. None converts one kind of JSON value into another. */
final class Scalars {
    static final Map<Class<?>, Binder> BINDERS = Map.of(
            double.class, counted(Scalars::number),
            Double.class, counted(Scalars::number),
            int.class, counted(Scalars::integer),
            Integer.class, counted(Scalars::integer),
            long.class, counted(Scalars::longInteger),
            Long.class, counted(Scalars::longInteger),
            boolean.class, counted(Scalars::flag),
            Boolean.class, counted(Scalars::flag),
            String.class, Scalars::text,
            LocalDate.class, counted(Scalars::date));

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private Scalars() {}

    static Binder constants(Class<?> type) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            byName.put(WireWriter.nameOf(constant), constant);
        }
        return counted(json -> {
            Object constant = json.hasToken(JsonToken.VALUE_STRING) ? byName.get(json.getString()) : null;
            if (constant == null) {
                throw Misread.expected("one of " + String.join(", ", byName.keySet()), json);
            }
            return constant;
        });
    }

    private static Binder counted(Function<JsonParser, Object> scalar) {
        return (json, memory) -> {
            memory.add(BindingMemory.SCALAR_BYTES);
            return scalar.apply(json);
        };
    }

    private static Double number(JsonParser json) {
        if (!json.currentToken().isNumeric()) {
            throw Misread.expected("a number", json);
        }
        double value = json.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw new Misread("must be a finite number, and is too large for one");
        }
        // Negative zero becomes zero, so that equal requests give equal bits.
        return value + 0.0;
    }

    private static Integer integer(JsonParser json) {
        long value = longInteger(json);
        if (value != (int) value) {
            throw Misread.expected("a whole number of at most " + Integer.MAX_VALUE + " in size", json);
        }
        return (int) value;
    }

    private static Long longInteger(JsonParser json) {
        if (!json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            throw Misread.expected("a whole number, with no decimal point or exponent", json);
        }
        if (json.getNumberType() == NumberType.BIG_INTEGER) {
            throw Misread.expected("a smaller whole number", json);
        }
        return json.getLongValue();
    }

    private static Boolean flag(JsonParser json) {
        if (!json.currentToken().isBoolean()) {
            throw Misread.expected("true or false", json);
        }
        return json.hasToken(JsonToken.VALUE_TRUE);
    }

    private static String text(JsonParser json, BindingMemory memory) {
        if (!json.hasToken(JsonToken.VALUE_STRING)) {
            throw Misread.expected("a string", json);
        }
        memory.add(BindingMemory.ofText(json.getStringLength()));
        return json.getString();
    }

    private static LocalDate date(JsonParser json) {
        if (!json.hasToken(JsonToken.VALUE_STRING)
                || !ISO_DATE.matcher(json.getString()).matches()) {
            throw Misread.expected("a date written as YYYY-MM-DD", json);
        }
        String text = json.getString();
        try {
            return LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10));
        } catch (DateTimeException e) {
            throw Misread.expected("a date that exists, written as YYYY-MM-DD", json);
        }
    }
}
