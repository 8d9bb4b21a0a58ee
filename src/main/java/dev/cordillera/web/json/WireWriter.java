package dev.cordillera.web.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.cordillera.failure.NoConvergence;
import java.io.IOException;
import java.io.OutputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Writes answers: no nulls, no negative zero, and a refusal in place of any number that is not finite. */
public final class WireWriter {
    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new FiniteNumber())
                    .addSerializer(double.class, new FiniteNumber()))
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(SerializationFeature.WRAP_EXCEPTIONS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Double.toString chooses other digits from Java 19 on.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private WireWriter() {}

    public static byte[] write(Object value) {
        return JSON.writeValueAsBytes(value);
    }

    /** Writes as it goes, and leaves the stream open. */
    static void write(Object value, OutputStream out) throws IOException {
        try {
            JSON.writeValue(out, value);
        } catch (JacksonException e) {
            // Unwrap it, so that a client's disconnect is not reported as a server error.
            if (e.getCause() instanceof IOException lost) {
                throw lost;
            }
            throw e;
        }
    }

    /** An enum constant as the wire spells it. */
    public static String nameOf(Object constant) {
        return JSON.convertValue(constant, String.class);
    }

    private static final class FiniteNumber extends ValueSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializationContext context) {
            if (!Double.isFinite(value)) {
                throw new NoConvergence(
                        "",
                        "the answer's " + json.streamWriteContext().pathAsPointer()
                                + " overflowed; check the model's parameters, the forwards and the maturity");
            }
            json.writeNumber(value + 0.0);
        }
    }
}
