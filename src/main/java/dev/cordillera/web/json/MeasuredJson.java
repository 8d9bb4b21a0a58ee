package dev.cordillera.web.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A response serialised once before it is sent, to learn its length and to catch a NaN or an infinity while the status
 * can still change. Short JSON is buffered. Long JSON is serialised again, straight to the client.
 */
public final class MeasuredJson {
    /** Nearly every price fits, and all open requests together keep about 10 MB at most. */
    private static final int MAX_BUFFERED_BYTES = 32 << 10;

    private final Object value;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private long length;

    private MeasuredJson(Object value) {
        this.value = value;
    }

    public static MeasuredJson of(Object value) throws IOException {
        MeasuredJson json = new MeasuredJson(value);
        WireWriter.write(value, json.new ByteCountingStream());
        return json;
    }

    long length() {
        return length;
    }

    boolean isStreamed() {
        return length > MAX_BUFFERED_BYTES;
    }

    public void writeTo(OutputStream out) throws IOException {
        if (isStreamed()) {
            WireWriter.write(value, out);
        } else {
            buffer.writeTo(out);
        }
    }

    private final class ByteCountingStream extends OutputStream {
        @Override
        public void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            length += count;
            if (!isStreamed()) {
                buffer.write(bytes, offset, count);
            }
        }
    }
}
