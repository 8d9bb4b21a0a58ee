package dev.cordillera.web.admission;

import dev.cordillera.failure.Failure;
import dev.cordillera.service.Caller;
import java.util.concurrent.TimeUnit;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;

/**
 * The caller at the other end of an HTTP/1 connection, once its body has been read.
 *
 * <p>The Servlet API reports a closed connection only to a write, and a write would fix the answer's status. Tomcat's
 * {@link ActionCode#AVAILABLE} can read without blocking, and keeps any pipelined request that it finds. It reports a read
 * that failed as one available byte, so the connection is closed if that byte is not in the buffer.
 */
final class ConnectedCaller implements Caller {
    /** A look costs a system call, and a cheap request ends before the first. */
    private static final long LOOK_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Request request;
    private volatile long nextLook = System.nanoTime() + LOOK_EVERY_NANOS;
    private volatile boolean left;

    ConnectedCaller(Request request) {
        this.request = request;
    }

    @Override
    public void checkPresent() {
        if (System.nanoTime() - nextLook > 0) {
            look();
        }
        if (left) {
            throw new CallerLeft();
        }
    }

    /** The request's own thread does not use the connection while it computes, so any one thread may. */
    private synchronized void look() {
        nextLook = System.nanoTime() + LOOK_EVERY_NANOS;
        left = left || (available(true) > 0 && available(false) == 0);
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
