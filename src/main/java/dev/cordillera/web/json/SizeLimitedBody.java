package dev.cordillera.web.json;

import java.io.IOException;
import java.io.InputStream;

/** A body that is refused as soon as it is known to be too large: from its stated length, or while it is read. */
public final class SizeLimitedBody extends InputStream {
    private final InputStream body;
    private final long limit;
    private long count;

    /** Takes a negative {@code statedLength} for a chunked body. */
    public SizeLimitedBody(InputStream body, long statedLength, long limit) {
        this.body = body;
        this.limit = limit;
        check(statedLength);
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        count += next < 0 ? 0 : 1;
        check(count);
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = body.read(into, offset, length);
        count += Math.max(read, 0);
        check(count);
        return read;
    }

    private void check(long bytes) {
        if (bytes > limit) {
            throw new BodyTooLarge(limit, "bytes");
        }
    }
}
