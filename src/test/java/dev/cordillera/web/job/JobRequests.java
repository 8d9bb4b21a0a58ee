package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import dev.cordillera.support.ServiceClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Books, and the calls that take one through a job. */
final class JobRequests {
    static final String JSON = "application/json";
    static final String CSV = "text/csv";

    /** The spaces that a batch writes while it waits: after the opening or a row of JSON, and at the end of a row of CSV. */
    private static final Pattern HEARTBEATS =
            Pattern.compile("(?m)(?<=^\\{\"results\":\\[) +|(?<=}) +(?=[,\\]])|^ +| +$");

    private JobRequests() {}

    /** So many trades that each take some tens of seconds. */
    static String endless(int trades) {
        return LargeRequests.batch(LargeRequests.entries(trades, i -> simulated(i, 250_000_000)), "");
    }

    static String simulated(int index, int paths) {
        ObjectNode trade = (ObjectNode) Server.json(CliquetRequests.simulation(paths));
        return trade.put("id", "t" + index).without("market").toString();
    }

    static String accepted(HttpAnswer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return "/v1/jobs/" + answer.json().required("jobId").stringValue();
    }

    /** Returns the job's path. */
    static String submit(ServiceClient service, String book) {
        return accepted(service.post("/v1/jobs", book));
    }

    static JsonNode ended(ServiceClient service, String job) {
        return await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> service.get(job).ok(), state -> state.has("endedAt"));
    }

    /** Submits a book, and returns the job's path once it is done. */
    static String run(ServiceClient service, String book) {
        String job = submit(service, book);
        JsonNode state = ended(service, job);
        assertThat(state.get("status").stringValue()).as(state.toString()).isEqualTo("DONE");
        return job;
    }

    static HttpAnswer delete(ServiceClient service, String path) {
        return service.send(service.request(path).DELETE());
    }

    static String text(ServiceClient service, HttpRequest.Builder request, String form) {
        HttpAnswer answer = service.send(request.header("Accept", form));
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith(form);
        return HEARTBEATS.matcher(answer.text()).replaceAll("");
    }
}
