package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.Server.HttpAnswer;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ConditionFactory;
import tools.jackson.databind.JsonNode;

/** Submits jobs to one replica and follows them there. Requests are terse JSON, and answers are lines of NDJSON. */
public record JobClient(ServiceClient service) {
    private static final String JOBS = "/v1/jobs";

    /** A wait that only a hang exhausts, even on a loaded machine. */
    public static ConditionFactory eventually(String condition) {
        return await(condition).atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofMillis(200));
    }

    public void awaitDatabase() {
        eventually("jobs are served").until(() -> service.get(JOBS).status() == 200);
    }

    /** The id of the job, which must be accepted. */
    public String submit(String batch) {
        HttpAnswer answer = service.post(JOBS, batch);
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return answer.json().get("jobId").stringValue();
    }

    public JsonNode state(String job) {
        return service.get(JOBS + "/" + job).ok();
    }

    /** Waits until so many trades are done. Others must be left. */
    public void awaitMidJob(String job, int tradesDone) {
        JsonNode state = eventually(tradesDone + " trades are done")
                .until(() -> state(job), now -> now.hasNonNull("endedAt") || done(now) >= tradesDone);
        assertThat(state.get("status").stringValue()).as(state.toString()).isEqualTo("RUNNING");
        assertThat(done(state)).isLessThan(state.get("tradesTotal").intValue());
    }

    /** The job's last state. A 503 is waited out, as a caller would. */
    public JsonNode awaitEnd(String job) {
        return eventually("the job ends")
                .until(
                        () -> service.get(JOBS + "/" + job),
                        answer -> answer.status() != 503 && answer.ok().hasNonNull("endedAt"))
                .json();
    }

    /** The results of a job that must end as DONE, with each trade counted once. */
    public List<String> awaitResults(String job) {
        JsonNode state = awaitEnd(job);
        assertThat(state.get("status").stringValue()).as(state.toString()).isEqualTo("DONE");
        assertThat(done(state)).isEqualTo(state.get("tradesTotal").intValue());
        return results(job);
    }

    /** The results that are ready. */
    public List<String> results(String job) {
        return lines(service.request(JOBS + "/" + job + "/results")).lines().toList();
    }

    /** The answer of {@code /v1/batches}, less the spaces that keep its connection alive. */
    public List<String> batch(String batch) {
        return lines(service.posting("/v1/batches", batch))
                .lines()
                .map(String::stripLeading)
                .toList();
    }

    /** The trades that this process has priced, for any route. */
    public int tradesPriced() {
        return service.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith("pricing_duration_seconds_count"))
                .mapToInt(line -> Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    private String lines(HttpRequest.Builder request) {
        HttpAnswer answer = service.send(request.header("Accept", "application/x-ndjson"));
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        return answer.text();
    }

    private static int done(JsonNode state) {
        return state.get("tradesDone").intValue();
    }
}
