package dev.cordillera.web.json;

import dev.cordillera.service.storage.Compression;
import java.io.ByteArrayInputStream;
import java.util.function.LongConsumer;
import org.apache.commons.io.function.Uncheck;

/** Wire records in the database. They are stored as the API writes them, and read back to the same bits. */
public final class StoredJson {
    private static final StrictJsonReader READER = StrictJsonReader.withoutSizeLimits();

    private StoredJson() {}

    public static byte[] compress(Record value) {
        return Compression.compress(out -> WireWriter.write(value, out));
    }

    /** Before compression. */
    public static long length(Record value) {
        return Uncheck.get(() -> MeasuredJson.of(value).length());
    }

    public static <T> T inflate(byte[] compressed, Class<T> type) {
        return inflate(compressed, type, bytes -> {});
    }

    /** Reports the heap that the value takes, as that grows, to a listener that may refuse it. */
    public static <T> T inflate(byte[] compressed, Class<T> type, LongConsumer heapBytes) {
        return Compression.inflate(compressed, in -> type.cast(READER.read(in, -1, type, heapBytes)));
    }

    public static <T> T read(byte[] json, Class<T> type) {
        return type.cast(READER.read(new ByteArrayInputStream(json), json.length, type));
    }
}
