package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.FakeTokenIssuer;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StorageOwnersTest {
    private static Server server;
    private static FakeTokenIssuer issuer;

    @BeforeAll
    static void start() throws IOException, JOSEException {
        issuer = new FakeTokenIssuer();
        server = Server.start(List.of(
                "spring.security.oauth2.resourceserver.jwt.issuer-uri=" + issuer.uri(),
                "cordillera.jobs.max-unfinished=1"));
    }

    @AfterAll
    static void stop() {
        server.close();
        issuer.close();
    }

    @Test
    void nobodySeesUsesOrRemovesAnotherSubjectsMarket() throws JOSEException {
        ServiceClient owner = as("ann");
        ServiceClient other = as("Ann");
        String id =
                owner.post("/v1/markets", Pricing.MARKET).json().get("marketId").stringValue();
        String path = "/v1/markets/" + id;
        String book = "{marketId:'" + id + "',trades:[]}";
        owner.post(LargeRequests.BATCHES, book).ok();

        other.get(path).problem(404, "MARKET_NOT_FOUND", "");
        other.post(LargeRequests.BATCHES, book).problem(404, "MARKET_NOT_FOUND", "/marketId");
        other.post("/v1/jobs", book).problem(404, "MARKET_NOT_FOUND", "/marketId");
        JobRequests.delete(other, path).problem(404, "MARKET_NOT_FOUND", "");

        // The same content has the same id, and each owner its own copy.
        assertThat(other.post("/v1/markets", Pricing.MARKET)
                        .json()
                        .get("marketId")
                        .stringValue())
                .isEqualTo(id);
        assertThat(JobRequests.delete(other, path).status()).isEqualTo(204);
        owner.get(path).ok();
    }

    @Test
    void nobodySeesCancelsOrRemovesAnotherSubjectsJobOrSharesItsKeyOrQuota() throws JOSEException {
        ServiceClient owner = as("'\0" + "b".repeat(1_000));
        ServiceClient other = as("cy");
        String book = JobRequests.endless(1);
        String job =
                JobRequests.accepted(owner.send(owner.posting("/v1/jobs", book).header("Idempotency-Key", "night")));

        assertHidden(other, job);
        assertThat(owner.get(job).ok().has("endedAt")).isFalse();
        String second =
                JobRequests.accepted(other.send(other.posting("/v1/jobs", book).header("Idempotency-Key", "night")));
        assertThat(second).isNotEqualTo(job);
        JobRequests.delete(other, second).ok();
        JobRequests.delete(other, second);

        JobRequests.delete(owner, job).ok();
        assertHidden(other, job);
        assertThat(owner.get("/v1/jobs").ok().get("jobs")).hasSize(1);
    }

    private static void assertHidden(ServiceClient other, String job) {
        assertThat(other.get("/v1/jobs").ok().get("jobs")).isEmpty();
        for (HttpAnswer answer : List.of(other.get(job), other.get(job + "/results"), JobRequests.delete(other, job))) {
            answer.problem(404, "JOB_NOT_FOUND", "");
        }
    }

    @Test
    void aTokenWithNoSubjectPricesButOwnsNothing() throws JOSEException {
        ServiceClient nobody = as(null);

        nobody.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
        assertThat(nobody.get("/v1/jobs").problem(403, "FORBIDDEN", "")).contains("sub claim");
        nobody.post("/v1/markets", Pricing.MARKET).problem(403, "FORBIDDEN", "");
    }

    private static ServiceClient as(String subject) throws JOSEException {
        String token = issuer.sign(issuer.claims().subject(subject), "JWT");
        return new ServiceClient() {
            @Override
            public int port() {
                return server.port();
            }

            @Override
            public HttpRequest.Builder request(String path) {
                return super.request(path).header("Authorization", "Bearer " + token);
            }
        };
    }
}
