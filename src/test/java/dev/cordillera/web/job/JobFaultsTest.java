package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.Failure;
import dev.cordillera.math.Execution;
import dev.cordillera.service.job.JobFormat;
import dev.cordillera.service.job.RowPage;
import dev.cordillera.service.storage.Database;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Server;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import tools.jackson.databind.JsonNode;

/** Faults that a process survives. The integration tests beside this one kill processes. */
class JobFaultsTest {
    /** Runs out of memory on the trade t3, and leaves the others to the real format. */
    static class PoisonedFormat {
        @Bean
        @Primary
        JobFormat poisoned(JsonJobFormat real) {
            return new JobFormat() {
                @Override
                public JobBook open(Function<String, Optional<byte[]>> documents) {
                    JobBook book = real.open(documents);
                    return new JobBook() {
                        @Override
                        public byte[] price(int index, byte[] trade, Execution execution) {
                            if (index == 3) {
                                throw new OutOfMemoryError("a test's");
                            }
                            return book.price(index, trade, execution);
                        }

                        @Override
                        public byte[] totals(Consumer<RowPage.RowConsumer> results) {
                            return book.totals(results);
                        }
                    };
                }

                @Override
                public byte[] failedResult(int index, byte[] trade, Failure cause) {
                    return real.failedResult(index, trade, cause);
                }
            };
        }
    }

    @Test
    void aTradeThatThrowsAnErrorFailsAlone() {
        try (Server server = Server.start(
                List.of("logging.level.com.github.kagkarlsson=off", "logging.level.dev.cordillera=off"),
                PoisonedFormat.class)) {
            JsonNode answer = server.get(JobRequests.run(server, LargeRequests.book(20, 0.2, 1, 0.01)) + "/results")
                    .ok();

            assertThat(answer.at("/results/3/id").stringValue()).isEqualTo("t3");
            assertThat(answer.at("/results/3/problem/code").stringValue()).isEqualTo("WORKER_LOST");
            assertThat(answer.at("/results/3/problem/errors/0/pointer").stringValue())
                    .isEqualTo("/trades/3");
            assertThat(answer.at("/totals/failedCount").intValue()).isOne();
        }
    }

    /** Without its totals, an answer that simply ended would pass for the leading results of a running job. */
    @Test
    void anAnswerThatLosesItsRowsPartWayIsBrokenOff() {
        try (Server server = Server.start(List.of("logging.level.org.apache.catalina=off"))) {
            String results = JobRequests.run(server, LargeRequests.book(20, 0.2, 1, 0.01)) + "/results";
            server.bean(Database.class)
                    .query(sql -> sql.sql("delete from job_results where end_trade = 20")
                            .update());

            assertThatThrownBy(() -> server.send(server.request(results).header("Accept", LargeRequests.NDJSON)))
                    .isInstanceOf(UncheckedIOException.class);
            server.get(results + "?after=19").problem(404, "JOB_NOT_FOUND", "");
        }
    }
}
