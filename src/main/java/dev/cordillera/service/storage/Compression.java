package dev.cordillera.service.storage;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;

/** All stored content is gzip, at its fastest level. */
public final class Compression {
    private static final int BUFFER_BYTES = 32 << 10;

    private Compression() {}

    /** Compresses what the writer writes, as it does so. */
    public static byte[] compress(IOConsumer<OutputStream> writer) {
        GzipParameters parameters = new GzipParameters();
        parameters.setCompressionLevel(Deflater.BEST_SPEED);
        parameters.setBufferSize(BUFFER_BYTES);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out =
                new BufferedOutputStream(new GzipCompressorOutputStream(compressed, parameters), BUFFER_BYTES)) {
            writer.accept(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }

    /** Hands the reader the content, inflated as it is read. */
    public static <T> T inflate(byte[] compressed, IOFunction<InputStream, T> reader) {
        try (InputStream in = new BufferedInputStream(
                new GZIPInputStream(new ByteArrayInputStream(compressed), BUFFER_BYTES), BUFFER_BYTES)) {
            return reader.apply(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
