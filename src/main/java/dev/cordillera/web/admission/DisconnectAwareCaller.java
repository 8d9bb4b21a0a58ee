package dev.cordillera.web.admission;

import dev.cordillera.failure.Failure;
import dev.cordillera.service.Caller;
import java.util.concurrent.TimeUnit;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;

/**
 * Detects that an HTTP/1 client has disconnected, once its request body has been read.
 *
 * <p>The Servlet API reports a closed connection only to a write, and a write would commit the status. Tomcat's
 * {@link ActionCode#AVAILABLE} can read without blocking, and keeps any pipelined request that it finds. It reports a read
 * that failed as one available byte, so the connection is closed if that byte is not in the buffer.
 */
final class DisconnectAwareCaller implements Caller {
    /** Polling costs a system call. A cheap request ends before the first poll. */
    private static final long POLL_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Request request;
    private volatile long nextPoll = System.nanoTime() + POLL_INTERVAL_NANOS;
    private volatile boolean disconnected;

    DisconnectAwareCaller(Request request) {
        this.request = request;
    }

    @Override
    public void checkPresent() {
        if (System.nanoTime() - nextPoll > 0) {
            poll();
        }
        if (disconnected) {
            throw new CallerLeft();
        }
    }

    /** The request's own thread does not use the connection while it computes, so any one thread may. */
    private synchronized void poll() {
        nextPoll = System.nanoTime() + POLL_INTERVAL_NANOS;
        disconnected = disconnected || (available(true) > 0 && available(false) == 0);
    }

    private int available(boolean read) {
        request.action(ActionCode.AVAILABLE, read);
        return request.getAvailable();
    }

    /** Only a caller that has closed just its sending half of the connection can read this. */
    private static final class CallerLeft extends Failure {
        private static final long serialVersionUID = 1;

        CallerLeft() {
            super(
                    "CALLER_LEFT",
                    "",
                    "the computation was stopped because the caller closed the connection; keep both directions of it"
                            + " open until the answer has arrived");
        }
    }
}
