package dev.cordillera.service.job;

import dev.cordillera.service.CordilleraProperties;
import java.lang.ref.SoftReference;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** What this replica keeps between the chunks of each unfinished job, so that no fit or surface is made again. */
@Component
class OpenJobs {
    private final Map<String, OpenJob> jobs = new ConcurrentHashMap<>();
    private final int threads;
    private final JobMetrics metrics;

    OpenJobs(CordilleraProperties properties, JobMetrics metrics) {
        this.threads = properties.threads();
        this.metrics = metrics;
    }

    OpenJob get(String id) {
        return jobs.computeIfAbsent(id, unused -> new OpenJob(new ChunkSizer(threads, metrics::runningChunks)));
    }

    Set<String> ids() {
        return new HashSet<>(jobs.keySet());
    }

    /** Forgets a job, and stops its trades at their next checkpoint. */
    void close(String id) {
        OpenJob job = jobs.remove(id);
        if (job != null) {
            job.closed = true;
        }
    }

    static final class OpenJob {
        private final ChunkSizer sizer;
        private volatile boolean closed;

        /** Softly held, since many jobs may take turns. One that is dropped is opened again, alike. */
        private SoftReference<JobFormat.JobBook> book = new SoftReference<>(null);

        private OpenJob(ChunkSizer sizer) {
            this.sizer = sizer;
        }

        ChunkSizer sizer() {
            return sizer;
        }

        boolean isClosed() {
            return closed;
        }

        synchronized JobFormat.JobBook book(Supplier<JobFormat.JobBook> opener) {
            JobFormat.JobBook held = book.get();
            if (held == null) {
                held = opener.get();
                book = new SoftReference<>(held);
            }
            return held;
        }
    }
}
