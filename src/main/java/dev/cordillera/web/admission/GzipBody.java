package dev.cordillera.web.admission;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.web.problem.UnsupportedEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a body, and refuses a corrupt one. The JDK's {@code GZIPInputStream} would not do: it silently drops the
 * members of a gzip stream that have not arrived yet, and whatever is corrupt after the first.
 */
final class GzipBody extends InputStream {
    private final InputStream compressed;
    private @Nullable InputStream inflated;

    GzipBody(InputStream compressed) {
        this.compressed = compressed;
    }

    /** Whether the {@code Content-Encoding} headers name gzip. Refuses any other encoding, and gzip applied twice. */
    static boolean isNamedBy(List<String> headers) {
        List<String> encodings = headers.stream()
                .flatMap(header -> Arrays.stream(header.split(",", -1)))
                .map(encoding -> encoding.strip().toLowerCase(Locale.ROOT))
                .filter(encoding -> !encoding.isEmpty() && !encoding.equals("identity"))
                .toList();
        return switch (String.join(", ", encodings)) {
            case "" -> false;
            case "gzip", "x-gzip" -> true;
            default -> throw new UnsupportedEncoding(String.join(", ", headers));
        };
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        try {
            if (inflated == null) {
                inflated = GzipCompressorInputStream.builder()
                        .setInputStream(compressed)
                        .setDecompressConcatenated(true)
                        .get();
            }
            return inflated.read(into, offset, length);
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInput(
                    "",
                    "the body is not valid gzip, or was cut short; send it whole, or remove Content-Encoding"
                            + " if it is not compressed");
        }
    }

    /** Frees the inflater's native memory. */
    @Override
    public void close() throws IOException {
        if (inflated != null) {
            inflated.close();
        }
    }
}
