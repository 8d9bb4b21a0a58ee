package dev.cordillera.web.json;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;

/** Reads and writes the project's records as request and response bodies, and leaves all else to Spring. */
public final class WireConverter extends AbstractSmartHttpMessageConverter<Object> {
    private final StrictJsonReader reader;
    private final RequestMemory memory;

    public WireConverter(StrictJsonReader reader, RequestMemory memory) {
        super(MediaType.APPLICATION_JSON, MediaType.APPLICATION_PROBLEM_JSON);
        this.reader = reader;
        this.memory = memory;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && WireField.isProjectType(type);
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return supports(type.toClass()) && canRead(mediaType);
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return supports(valueClass) && canWrite(mediaType);
    }

    @Override
    public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        return reader.read(
                message.getBody(), message.getHeaders().getContentLength(), type.getType(), memory::reserveBoundBody);
    }

    @Override
    protected void writeInternal(
            Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        MeasuredJson json = MeasuredJson.of(value);
        if (json.isStreamed()) {
            memory.reserveAnswer(value, json.length());
        }
        message.getHeaders().setContentLength(json.length());
        json.writeTo(message.getBody());
    }
}
