package dev.cordillera.web.json;

import java.io.InputStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;

/** A body that is refused as soon as it is known to be too large: from its stated length, or while it is read. */
public final class SizeLimitedBody {
    private SizeLimitedBody() {}

    /** Takes a negative {@code statedLength} for a chunked body. */
    public static InputStream of(InputStream body, long statedLength, long limit) {
        if (statedLength > limit) {
            throw new BodyTooLarge(limit, "bytes");
        }
        BoundedInputStream.Builder bounded = BoundedInputStream.builder()
                .setInputStream(body)
                .setPropagateClose(false)
                .setMaxCount(limit + 1)
                .setOnMaxCount((max, count) -> {
                    throw new BodyTooLarge(limit, "bytes");
                });
        return Uncheck.get(bounded);
    }
}
