package dev.cordillera.service.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.service.storage.Database;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The store alone: the scheduler is stopped, and the test plays the workers. */
class ChunkStoreTest {
    @TempDir
    private static Path dataDir;

    private static Server server;

    private final ChunkStore chunks = server.bean(ChunkStore.class);
    private final JobStore jobs = server.bean(JobStore.class);

    @BeforeAll
    static void start() {
        server = Server.start(List.of("cordillera.markets.retention=1s", "cordillera.data-dir=" + dataDir));
        server.bean(JobScheduler.class).stop();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** Workers start, die, come back late and finish in any order, each on what it last read. */
    @Test
    void everyTradeIsStoredExactlyOnceWhateverTheWorkersDo() {
        int refusedSteps = 0;
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            int trades = 1 + random.nextInt(40);
            String job = submit(trades);
            List<Chunk> held = new ArrayList<>();
            while (jobs.find(Owner.ANYONE, job).tradesDone() < trades) {
                if (held.isEmpty() || random.nextBoolean()) {
                    List<Integer> open = openChunks(job);
                    Chunk queued = chunks.find(job, open.get(random.nextInt(open.size())))
                            .orElseThrow();
                    Chunk kept = queued.upTo(queued.first() + 1 + random.nextInt(queued.size()));
                    assertThat(chunks.start(queued, kept.end())).isTrue();
                    assertThat(chunks.start(queued, kept.end()))
                            .as("a second start on a stale reading")
                            .isFalse();
                    held.add(kept);
                } else {
                    Chunk chunk = held.remove(random.nextInt(held.size()));
                    refusedSteps +=
                            chunks.finish(chunk, page(chunk.first(), 1 + random.nextInt(chunk.size())), 1, false)
                                    ? 0
                                    : 1;
                }
            }

            List<Integer> stored = new ArrayList<>();
            jobs.results(Owner.ANYONE, job).forEachAfter(0, (trade, row) -> stored.add((int) row[0]));
            assertThat(stored)
                    .containsExactlyElementsOf(
                            IntStream.range(0, trades).boxed().toList());
            assertThat(jobs.find(Owner.ANYONE, job).tradesDone()).isEqualTo(trades);
            assertThat(openChunks(job)).as("only the totals are left").containsExactly(trades);
        }
        assertThat(refusedSteps).isPositive();
    }

    @Test
    void aTryIsCountedForTheTradesKeptAndTakenBackOnAHandBack() {
        String job = submit(10);
        Chunk whole = chunks.find(job, 0).orElseThrow();

        chunks.start(whole, 4);
        assertThat(chunks.find(job, 0)).contains(new Chunk(job, 0, 4, 1));
        assertThat(chunks.find(job, 4)).contains(new Chunk(job, 4, 10, 0));
        chunks.handBack(whole.upTo(4));
        assertThat(chunks.find(job, 0)).contains(new Chunk(job, 0, 4, 0));
    }

    @Test
    void aCancelledJobTakesNoMoreResults() {
        String job = submit(2);
        Chunk chunk = chunks.find(job, 0).orElseThrow();
        chunks.start(chunk, 2);

        jobs.cancelOrRemove(Owner.ANYONE, job);

        assertThat(chunks.finish(chunk, page(0, 2), 1, false)).isFalse();
        assertThat(chunks.find(job, 0)).isEmpty();
        assertThat(jobs.find(Owner.ANYONE, job))
                .extracting(Job::status, Job::tradesDone)
                .containsExactly(JobStatus.CANCELLED, 0);
    }

    @Test
    void theThirdTradeThatKillsItsWorkersFailsTheJob() {
        String job = submit(10);
        for (int trade = 0; trade < 3; trade++) {
            assertThat(jobs.find(Owner.ANYONE, job).failure()).isNull();
            chunks.finish(chunks.find(job, trade).orElseThrow(), page(trade, 1), 0, true);
        }

        assertThat(jobs.find(Owner.ANYONE, job).failure().code()).isEqualTo("WORKER_LOST");
    }

    @Test
    void thePurgeDeletesEveryRowOfWhatWasRemovedOrHasExpiredAndNoOther() {
        String kept = submit(1);
        String removed = submit(250);
        for (int trade = 0; trade < 250; trade++) {
            chunks.finish(chunks.find(removed, trade).orElseThrow(), page(trade, 1), 0, false);
        }
        jobs.cancelOrRemove(Owner.ANYONE, removed);
        jobs.cancelOrRemove(Owner.ANYONE, removed);
        String market = server.post("/v1/markets", Pricing.MARKET)
                .headers()
                .firstValue("Location")
                .orElseThrow();
        await().atMost(Duration.ofMinutes(1)).until(() -> server.get(market).status() == 404);
        assertThat(rows("stored_market")).isOne();

        server.bean(ExpiredContent.class).purge();

        assertThat(rows("stored_market")).isZero();
        for (String table : List.of("job_trades", "job_results", "job_chunk", "job_document")) {
            assertThat(rows(table + " where job_id = '" + removed + "'"))
                    .as(table)
                    .isZero();
        }
        assertThat(rows("scheduled_tasks where task_instance like '" + removed + "%'"))
                .isZero();
        assertThat(chunks.find(kept, 0)).isPresent();
    }

    /** Content that H2 copied into its undo log would be written out again, through a buffer on the heap. */
    @Test
    void thePurgeOfALargeJobCopiesNoneOfItsResults() throws IOException {
        int pages = 60;
        byte[] megabyte = new byte[1 << 20];
        new Random(1).nextBytes(megabyte);
        String job = submit(pages);
        for (int trade = 0; trade < pages; trade++) {
            chunks.finish(chunks.find(job, trade).orElseThrow(), new RowPage(trade, trade + 1, megabyte), 0, false);
        }
        jobs.cancelOrRemove(Owner.ANYONE, job);
        jobs.cancelOrRemove(Owner.ANYONE, job);
        Path file = dataDir.resolve("cordillera.mv.db");
        long before = Files.size(file);

        server.bean(ExpiredContent.class).purge();
        server.bean(Database.class).syncToDisk();

        assertThat(rows("job_results where job_id = '" + job + "'")).isZero();
        assertThat(Files.size(file) - before).isLessThan(pages * megabyte.length / 4);
    }

    private int rows(String table) {
        return server.bean(Database.class)
                .query(sql -> sql.sql("select count(*) from " + table)
                        .query(Integer.class)
                        .single());
    }

    private String submit(int trades) {
        return jobs.submit(new JobSubmission(
                        Owner.ANYONE,
                        null,
                        "",
                        List.of(page(0, trades)),
                        () -> new JobSubmission.SharedInputs(Map.of("market", new byte[1]), 0)))
                .jobId();
    }

    private static List<Integer> openChunks(String job) {
        return server.bean(Database.class)
                .query(sql -> sql.sql("select first_trade from job_chunk where job_id = ? order by first_trade")
                        .param(job)
                        .query(Integer.class)
                        .list());
    }

    /** Each row holds its trade's number. */
    private static RowPage page(int first, int rows) {
        return RowPage.of(
                first,
                IntStream.range(first, first + rows)
                        .mapToObj(trade -> new byte[] {(byte) trade})
                        .toList());
    }
}
