package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.storage.Database;
import dev.cordillera.service.storage.MarketStore;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/**
 * What version 1 of the schema and of the formats stored must open in every later release. The dump and the answers beside it are never
 * written again: a new version adds a folder of its own.
 */
class StoredFormatTest {
    private static final Path FOLDER = Path.of("src/test/resources/stored/v1");
    private static final String DONE = "/v1/jobs/00000000-0000-0000-0000-000000000001";
    private static final String UNFINISHED = "/v1/jobs/00000000-0000-0000-0000-000000000002";

    private static Server server;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        DataSource file = new DriverManagerDataSource("jdbc:h2:file:" + directory.resolve("cordillera"));
        Database.migrations(file, true).target("1").load().migrate();
        JdbcClient.create(file)
                .sql(Files.readString(FOLDER.resolve("rows.sql")))
                .update();
        server = Server.start(List.of("cordillera.data-dir=" + directory, "cordillera.jobs.heartbeat=100ms"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aMarketOpensUnderItsId() throws IOException {
        JsonNode market = server.get(
                        "/v1/markets/" + read("request.json").get("marketId").stringValue())
                .ok();

        assertThat(market).isEqualTo(read("market.json"));
        assertThat(server.post("/v1/markets", market).json().get("marketId"))
                .isEqualTo(read("request.json").get("marketId"));
    }

    @Test
    void aFinishedJobHasItsResults() throws IOException {
        assertThat(server.get(DONE + "/results").ok()).isEqualTo(read("results.json"));
        assertThat(JobRequests.text(server, server.request(DONE + "/results"), JobRequests.CSV))
                .contains(
                        "\"END\"",
                        read("results.json").at("/totals/presentValue").toString());
    }

    /** Its engine is one that no release has, so it is priced afresh, from its stored trades, scenarios and fit. */
    @Test
    void anUnfinishedJobIsFinishedByThisEngine() throws IOException {
        assertThat(JobRequests.ended(server, UNFINISHED).get("engineVersion").stringValue())
                .isEqualTo(Engine.VERSION);

        JsonNode totals = server.get(UNFINISHED + "/results").ok().get("totals");
        JsonNode recorded = read("results.json").get("totals");
        assertThat(totals.get("failedCount")).isEqualTo(recorded.get("failedCount"));
        // Formulas and transforms price these trades to eight digits or more, under any engine.
        for (String figure :
                List.of("/presentValue", "/scenarios/0/change", "/scenarios/2/change", "/groups/0/presentValue")) {
            assertThat(totals.requiredAt(figure).doubleValue())
                    .as(figure)
                    .isCloseTo(recorded.requiredAt(figure).doubleValue(), Assertions.within(1e-6));
        }
    }

    @Test
    void aLaterFormatIsRefusedAndNotMisread() {
        String market = server.post("/v1/markets", Pricing.MARKET)
                .json()
                .get("marketId")
                .stringValue();
        String job = JobRequests.run(server, LargeRequests.book(1, 0.2, 0, 0));
        server.bean(Database.class).query(sql -> {
            sql.sql("update stored_market set format_version = 99 where id = ?")
                    .param(market)
                    .update();
            return sql.sql("update job set format_version = 99 where id = ?")
                    .param(job.substring("/v1/jobs/".length()))
                    .update();
        });

        assertThat(server.get(job + "/results").problem(503, "STORAGE_UNAVAILABLE", ""))
                .contains("later release");
        assertThatThrownBy(() -> server.bean(MarketStore.class).find(Owner.ANYONE, market))
                .hasMessageContaining("later release");
    }

    private static JsonNode read(String file) throws IOException {
        return Server.json(Files.readString(FOLDER.resolve(file)));
    }
}
