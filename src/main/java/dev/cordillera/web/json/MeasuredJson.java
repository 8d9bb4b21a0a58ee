package dev.cordillera.web.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * An answer that has been written once without being sent, so that its length is known and a number that is not finite
 * can still become a problem. A short answer's text is kept. A long one is written again, straight to the caller.
 */
public final class MeasuredJson {
    /** Nearly every price fits, and all open requests together keep about 10 MB at most. */
    private static final int KEPT_BYTES = 32 << 10;

    private final Object value;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private long length;

    private MeasuredJson(Object value) {
        this.value = value;
    }

    public static MeasuredJson of(Object value) throws IOException {
        MeasuredJson json = new MeasuredJson(value);
        WireWriter.write(value, json.new Measure());
        return json;
    }

    long length() {
        return length;
    }

    boolean isStreamed() {
        return length > KEPT_BYTES;
    }

    public void writeTo(OutputStream out) throws IOException {
        if (isStreamed()) {
            WireWriter.write(value, out);
        } else {
            kept.writeTo(out);
        }
    }

    private final class Measure extends OutputStream {
        @Override
        public void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            length += count;
            if (!isStreamed()) {
                kept.write(bytes, offset, count);
            }
        }
    }
}
