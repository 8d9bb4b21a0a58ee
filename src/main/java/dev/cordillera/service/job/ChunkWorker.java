package dev.cordillera.service.job;

import dev.cordillera.failure.Failure;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.service.storage.StorageUnavailable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Runs one chunk on the calling thread. It keeps as many trades as fit a turn, queues the rest behind the other jobs, and stores the results.
 *
 * <p>A try is counted in the database before any trade is touched, since a worker that dies can count nothing. The first deaths may
 * have any cause. After them the chunk's trades run one at a time, with no other chunk in the process, so that only a trade that kills
 * its worker is given up.
 */
@Component
class ChunkWorker {
    /** One death is most often a lost pod. Running alone after each would slow every job for little. */
    private static final int TRIES_IN_COMPANY = 2;

    /** Two more, so that one unrelated death does not cost a trade its price. */
    private static final int TRIES_IN_ALL = 4;

    private static final long OUTAGE_PAUSE_MILLIS = 500;

    private final ChunkStore chunks;
    private final JobContent content;
    private final OpenJobs openJobs;
    private final ChunkAdmission admission;
    private final JobFormat format;
    private final ComputeScheduler compute;
    private final JobMetrics metrics;

    /** Totals with a value at risk can hold a large share of the heap, so they are added up for one job at a time. */
    private final Object totalsLock = new Object();

    private volatile boolean stopping;

    ChunkWorker(
            ChunkStore chunks,
            JobContent content,
            OpenJobs openJobs,
            ChunkAdmission admission,
            JobFormat format,
            ComputeScheduler compute,
            JobMetrics metrics) {
        this.chunks = chunks;
        this.content = content;
        this.openJobs = openJobs;
        this.admission = admission;
        this.format = format;
        this.compute = compute;
        this.metrics = metrics;
    }

    /** Running chunks store what they have at their next checkpoint, and hand back the rest. */
    void stop() {
        stopping = true;
    }

    /** True if the chunk is done or no longer wanted. Otherwise it must be tried again. */
    boolean run(String job, int first) {
        try {
            Chunk chunk = patiently(() -> chunks.find(job, first)).orElse(null);
            if (chunk == null) {
                return true;
            }
            if (chunk.tries() >= TRIES_IN_ALL) {
                return abandon(chunk);
            }
            boolean alone = chunk.tries() >= TRIES_IN_COMPANY;
            OpenJobs.OpenJob open = openJobs.get(job);
            return admission.run(
                    open,
                    patiently(() -> content.heapBytes(job)),
                    alone,
                    () -> !stopping && attempt(chunk, open, alone));
        } catch (CancellationException | JobNotFound stoppedOrRemoved) {
            return false;
        }
    }

    private boolean attempt(Chunk queued, OpenJobs.OpenJob job, boolean alone) {
        Chunk chunk = queued.upTo(queued.first()
                + (alone ? Math.min(1, queued.size()) : job.sizer().size(queued.size())));
        if (!patiently(() -> chunks.start(queued, chunk.end()))) {
            return false;
        }
        if (chunk.tries() > 0) {
            metrics.retried(chunk);
        }
        try {
            JobFormat.JobBook book =
                    patiently(() -> job.book(() -> format.open(name -> content.document(chunk.job(), name))));
            return chunk.isTotals() ? addUp(chunk, job, book) : price(chunk, job, book);
        } catch (CancellationException | JobNotFound stoppedOrRemoved) {
            patiently(() -> chunks.handBack(chunk));
            return false;
        } catch (Failure ofWholeBook) {
            return patiently(() -> chunks.failJob(chunk, new JobFailure(ofWholeBook.code(), ofWholeBook.getMessage())));
        }
    }

    private boolean price(Chunk chunk, OpenJobs.OpenJob job, JobFormat.JobBook book) {
        long start = System.nanoTime();
        List<byte[]> results = new ArrayList<>();
        Deque<byte[]> trades = new ArrayDeque<>();
        long bytes = 0;
        try {
            do {
                int index = chunk.first() + results.size();
                if (trades.isEmpty()) {
                    patiently(() -> content.trades(chunk.job(), index))
                            .forEach(index, chunk.end(), (each, trade) -> trades.add(trade));
                }
                byte[] trade = trades.remove();
                byte[] result = compute.runInBackground(
                        () -> checkWanted(job), execution -> book.price(index, trade, execution));
                // A trade that was being stopped may have taken that for a failure of its own.
                checkWanted(job);
                results.add(result);
                bytes += result.length;
            } while (results.size() < chunk.size() && !job.sizer().isOverrun(System.nanoTime() - start, bytes));
        } catch (CancellationException stopped) {
            if (results.isEmpty()) {
                throw stopped;
            }
        }
        long nanos = System.nanoTime() - start;
        job.sizer().record(results.size(), nanos, bytes);
        metrics.priced(nanos);
        RowPage page = RowPage.of(chunk.first(), results);
        return patiently(() -> chunks.finish(chunk, page, TimeUnit.NANOSECONDS.toMillis(nanos), false));
    }

    /** Reads every result back in the book's order, so the sums have the batch's bits however the trades were shared out. */
    private boolean addUp(Chunk chunk, OpenJobs.OpenJob job, JobFormat.JobBook book) {
        byte[] totals;
        synchronized (totalsLock) {
            totals = patiently(() -> book.totals(consumer -> {
                for (int next = 0; next < chunk.end(); ) {
                    checkWanted(job);
                    next = content.results(chunk.job(), next).forEach(next, chunk.end(), consumer);
                }
            }));
        }
        openJobs.close(chunk.job());
        return patiently(() -> chunks.finishTotals(chunk, totals));
    }

    private boolean abandon(Chunk chunk) {
        if (chunk.isTotals()) {
            return patiently(() -> chunks.failJob(chunk, WorkerLost.of("its totals")));
        }
        List<byte[]> result = new ArrayList<>();
        patiently(() -> content.trades(chunk.job(), chunk.first()))
                .forEach(
                        chunk.first(),
                        chunk.end(),
                        (index, trade) -> result.add(format.failedResult(index, trade, new WorkerLost())));
        metrics.abandoned(chunk);
        return patiently(() -> chunks.finish(chunk, RowPage.of(chunk.first(), result), 0, true));
    }

    private void checkWanted(OpenJobs.OpenJob job) {
        if (stopping || job.isClosed()) {
            throw new CancellationException();
        }
    }

    /** Waits out an outage of the database, so that it costs no work. */
    private <T> T patiently(Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (StorageUnavailable outage) {
                if (stopping) {
                    throw new CancellationException();
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(OUTAGE_PAUSE_MILLIS));
            }
        }
    }
}
