package dev.cordillera.service.job;

/** The results that a job had, without a gap from its first trade, when they were asked for. They are fetched a page at a time. */
public final class ReadyResults {
    /** A chunk's results, compressed. Only a page of one very large result is longer. */
    private static final long PAGE_BYTES = 1 << 20;

    private final JobContent content;
    private final Job job;
    private final int count;
    private final long resultBytes;

    ReadyResults(JobContent content, Job job, int count, long resultBytes) {
        this.content = content;
        this.job = job;
        this.count = count;
        this.resultBytes = resultBytes;
    }

    public boolean hasTotals() {
        return job.status() == JobStatus.DONE;
    }

    /** The most that a reader holds at once, besides what it parses. */
    public long heapBytes() {
        return Math.max(Math.min(resultBytes, PAGE_BYTES), content.documentBytes(job.jobId(), JobFormat.TOTALS));
    }

    public void forEachAfter(int skipped, RowPage.RowConsumer consumer) {
        for (int next = skipped; next < count; ) {
            next = content.results(job.jobId(), next).forEach(next, count, consumer);
        }
    }

    /** One of the job's documents, compressed. */
    public byte[] document(String name) {
        return content.document(job.jobId(), name).orElseThrow(JobNotFound::new);
    }
}
