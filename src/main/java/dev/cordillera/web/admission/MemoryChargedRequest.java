package dev.cordillera.web.admission;

import dev.cordillera.web.json.SizeLimitedBody;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A request whose body is inflated if it is compressed, and charged to the budget as it is read. */
final class MemoryChargedRequest extends HttpServletRequestWrapper implements Closeable {
    private final RequestMemoryBudgets.RequestMemoryAccount account;
    private final long maxCompressedBytes;
    private @Nullable ServletInputStream body;
    private @Nullable GzipBody inflated;

    /** The routes limit the inflated size. The limit here is on the compressed bytes, which may inflate to nothing. */
    MemoryChargedRequest(
            HttpServletRequest request, RequestMemoryBudgets.RequestMemoryAccount account, long maxCompressedBytes) {
        super(request);
        this.account = account;
        this.maxCompressedBytes = maxCompressedBytes;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (body == null) {
            boolean compressed = GzipBody.isNamedBy(Collections.list(getHeaders(HttpHeaders.CONTENT_ENCODING)));
            body = new MemoryChargedStream(super.getInputStream());
            if (compressed) {
                inflated = new GzipBody(SizeLimitedBody.of(body, getContentLengthLong(), maxCompressedBytes));
                body = new MemoryChargedStream(inflated);
            }
        }
        return body;
    }

    @Override
    public void close() throws IOException {
        if (inflated != null) {
            inflated.close();
        }
    }

    private final class MemoryChargedStream extends ServletInputStream {
        private final InputStream source;
        private long count;
        private boolean finished;

        MemoryChargedStream(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            int next = source.read();
            counted(next < 0 ? next : 1);
            return next;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return counted(source.read(into, offset, length));
        }

        private int counted(int read) {
            finished = read < 0;
            count += Math.max(read, 0);
            account.reserveBody(count);
            return read;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("no route is asynchronous");
        }
    }
}
