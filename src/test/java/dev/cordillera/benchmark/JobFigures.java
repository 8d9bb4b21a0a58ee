package dev.cordillera.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.ProcessSignals;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.math3.stat.StatUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/**
 * Times jobs against batches, on the packaged service in a 512 MB heap. It needs two cores, PostgreSQL and taskset. The arguments choose among
 * {@code replicas}, {@code overhead}, {@code size} and {@code chunks}; by default all run.
 */
public final class JobFigures {
    private static final int ROUNDS = 3;

    /** About 25 s on one core. */
    private static final String SIMULATED = LargeRequests.batch(
            LargeRequests.entries(1_000, i -> trade(i, """
                    contract:{type:'CLIQUET',schedule:{type:'UNIFORM',endYears:1,periods:12},globalFloor:0,localCap:%s,notional:1},
                    model:%s,method:{type:'MONTE_CARLO',paths:16384}""".formatted(0.01 + i / 1e5, Pricing.HESTON))),
            "{\"name\":\"up\",\"volatilityShift\":0.01}");

    private JobFigures() {}

    public static void main(String[] arguments) throws Exception {
        List<String> parts =
                arguments.length > 0 ? List.of(arguments) : List.of("replicas", "overhead", "size", "chunks");
        try (PostgresServer postgres = PostgresServer.start()) {
            if (parts.contains("replicas")) {
                replicas(postgres.createDatabase());
            }
            for (boolean embedded : new boolean[] {true, false}) {
                System.out.println(embedded ? "Embedded:" : "PostgreSQL:");
                PostgresServer.PostgresDatabase database = postgres.createDatabase();
                try (PackagedService service = embedded ? start() : start(database.settings())) {
                    if (parts.contains("overhead")) {
                        overhead(service, "1,000 simulated cliquets", SIMULATED);
                        overhead(service, "10,000 Heston calls", calls(10_000, Pricing.HESTON));
                        overhead(service, "20,000 Black-Scholes calls", calls(20_000, Pricing.BLACK_SCHOLES));
                    }
                    if (parts.contains("size")) {
                        size(service);
                    }
                    if (parts.contains("chunks") && !embedded) {
                        chunks(service, database.jdbc());
                    }
                }
            }
        }
    }

    /** Two replicas and one alternate, so that the compiler's progress favours neither. */
    private static void replicas(PostgresServer.PostgresDatabase database) throws IOException {
        try (PackagedService first = pinned(0, database);
                PackagedService second = pinned(1, database)) {
            job(first, SIMULATED);
            job(first, SIMULATED);
            for (int i = 0; i < ROUNDS; i++) {
                ProcessSignals.send("STOP", second.process());
                double alone = job(first, SIMULATED).seconds();
                ProcessSignals.send("CONT", second.process());
                double together = job(first, SIMULATED).seconds();
                System.out.printf(
                        "One replica %.1f s, two %.1f s: %.2f times as fast%n", alone, together, alone / together);
            }
        }
    }

    /** Each is timed from the first byte of the request to the last of the answer. They alternate, after one of each to warm up. */
    private static void overhead(PackagedService service, String name, String book) {
        double[] batches = new double[1 + ROUNDS];
        double[] jobs = new double[1 + ROUNDS];
        for (int i = 0; i <= ROUNDS; i++) {
            Instant start = Instant.now();
            discard(post(service, LargeRequests.BATCHES, book));
            batches[i] = seconds(start, Instant.now());
            jobs[i] = job(service, book).seconds();
        }
        double batch = StatUtils.min(batches, 1, ROUNDS);
        double job = StatUtils.min(jobs, 1, ROUNDS);
        System.out.printf("  %s: batch %.2f s, job %.2f s, ratio %.2f%n", name, batch, job, job / batch);
    }

    private static void size(PackagedService service) {
        job(service, calls(10_000, Pricing.HESTON));
        for (int trades : new int[] {10_000, 100_000}) {
            System.out.printf(
                    "  %d Heston calls under 20 scenarios: %s%n", trades, job(service, calls(trades, Pricing.HESTON)));
        }
    }

    /** Trades under suspicion run as one chunk each, one after another, which shows what a chunk costs besides its trades. */
    private static void chunks(PackagedService service, JdbcClient sql) {
        int trades = 5_000;
        String book = LargeRequests.book(trades, 0.2, 0, 0);
        for (int round = 0; round < 2; round++) {
            double before = service.metric("jobs_chunk_duration_seconds_count");
            sql.sql(
                            "create or replace function suspect() returns trigger as 'begin new.tries = 2; return new; end' language plpgsql")
                    .update();
            sql.sql(
                            "create or replace trigger suspect before insert on job_chunk for each row execute function suspect()")
                    .update();
            double seconds = job(service, book).seconds();
            double chunks = service.metric("jobs_chunk_duration_seconds_count") - before;
            System.out.printf("  %.0f chunks of one trade: %.2f ms each%n", chunks, 1e3 * seconds / chunks);
        }
    }

    private record JobTimes(double accepted, double done, double seconds, long answerBytes) {
        @Override
        public String toString() {
            return "accepted after %.1f s, done after %.1f s, its %d MB read after %.1f s"
                    .formatted(accepted, done, answerBytes / 1_000_000, seconds);
        }
    }

    /** The caller shares the two cores, so it polls once a second, and takes the time of the end from the job itself. */
    private static JobTimes job(PackagedService service, String book) {
        Instant start = Instant.now();
        String job = "/v1/jobs/"
                + service.send(post(service, "/v1/jobs", book))
                        .json()
                        .required("jobId")
                        .stringValue();
        double accepted = seconds(start, Instant.now());
        JsonNode state = await().atMost(Duration.ofHours(1))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> service.get(job).ok(), now -> now.has("endedAt"));
        assertThat(state.get("status").stringValue()).isEqualTo("DONE");
        double done = seconds(start, Instant.parse(state.get("endedAt").stringValue()));
        Instant reading = Instant.now();
        long bytes = discard(service.request(job + "/results"));
        return new JobTimes(accepted, done, done + seconds(reading, Instant.now()), bytes);
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1e3;
    }

    private static HttpRequest.Builder post(PackagedService service, String route, String book) {
        return service.request(route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(book));
    }

    /** Reads a long answer without keeping it, and returns its length. */
    private static long discard(HttpRequest.Builder request) {
        HttpResponse<InputStream> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        assertThat(answer.statusCode()).isEqualTo(200);
        return Uncheck.get(() -> answer.body().transferTo(OutputStream.nullOutputStream()));
    }

    private static String calls(int trades, String model) {
        return LargeRequests.batch(
                LargeRequests.entries(
                        trades,
                        i -> trade(
                                i,
                                "contract:%s,model:%s"
                                        .formatted(QuotedMarkets.european("CALL", 70 + 60.0 * i / trades, 1), model))),
                LargeRequests.entries(20, i -> "{\"name\":\"s%d\",\"spotShift\":%s}".formatted(i, (i - 9.5) / 100)));
    }

    private static String trade(int index, String terms) {
        return Server.json("{id:'t%d',%s}".formatted(index, terms)).toString();
    }

    private static PackagedService start(String... settings) throws IOException {
        return new PackagedService(Files.createTempDirectory(Path.of("target"), "job-figures"), settings);
    }

    private static PackagedService pinned(int core, PostgresServer.PostgresDatabase database) throws IOException {
        PackagedService service = start(database.settings("cordillera.threads=1"));
        Process taskset = new ProcessBuilder(
                        "taskset",
                        "-a",
                        "-cp",
                        Integer.toString(core),
                        Long.toString(service.process().pid()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(taskset.onExit().join().exitValue()).isZero();
        return service;
    }
}
