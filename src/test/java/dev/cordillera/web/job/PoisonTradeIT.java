package dev.cordillera.web.job;

import static dev.cordillera.support.JobClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.JobClient;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer;
import dev.cordillera.support.PostgresServer.PostgresDatabase;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A trade that kills its worker, played by a very slow trade and a SIGKILL whenever it has been started. */
@Timeout(900)
class PoisonTradeIT {
    private static final int TRADES = 40;
    private static final int POISON = 20;

    private record ChunkRow(int firstTrade, int endTrade, int tries) {}

    @Test
    void itFailsAloneAfterFourTries(@TempDir Path directory) throws IOException {
        try (PostgresServer postgres = PostgresServer.start()) {
            PostgresDatabase database = postgres.createDatabase();
            String[] settings =
                    database.settings("cordillera.warm-up=0s", "cordillera.threads=2", "cordillera.jobs.heartbeat=1s");
            try (PackagedService service = PackagedService.quickStart(directory, settings)) {
                JobClient jobs = new JobClient(service);
                jobs.awaitDatabase();
                // A trade that is refused leaves the same totals as one that is given up.
                List<String> batch = jobs.batch(book(CliquetBook.trade(POISON, "{type:'NO_SUCH_MODEL'}", 1024)));
                String job = jobs.submit(book(CliquetBook.trade(POISON, Pricing.HESTON, CliquetBook.SLOW_PATHS)));

                List<ChunkRow> lost = killAtEachTry(service, database.jdbc(), job);
                List<String> results = jobs.awaitResults(job);

                assertThat(lost.get(0).endTrade() - lost.get(0).firstTrade())
                        .as("trades in the first chunk that was lost")
                        .isGreaterThan(1);
                assertThat(lost).endsWith(new ChunkRow(POISON, POISON + 1, 3), new ChunkRow(POISON, POISON + 1, 4));
                JsonNode poison = Server.json(results.get(POISON));
                assertThat(poison.get("id").stringValue()).isEqualTo("T" + POISON);
                assertThat(poison.at("/problem/code").stringValue()).isEqualTo("WORKER_LOST");
                assertThat(withoutPoison(results)).isEqualTo(withoutPoison(batch));
                assertThat(Server.json(results.get(TRADES))
                                .at("/totals/failedCount")
                                .intValue())
                        .isOne();
                assertThat(service.metric("jobs_trades_abandoned_total")).isOne();
            }
        }
    }

    /** The poison trade's chunk as each death left it. The service is running again at the end. */
    private static List<ChunkRow> killAtEachTry(PackagedService service, JdbcClient sql, String job)
            throws IOException {
        List<ChunkRow> lost = new ArrayList<>();
        for (int tries = 0; tries < 4; tries = lost.get(lost.size() - 1).tries()) {
            int before = tries;
            eventually("the trade is started again")
                    .until(() -> poisonChunk(sql, job).tries() > before);
            service.kill();
            lost.add(poisonChunk(sql, job));
            service.restart();
        }
        return lost;
    }

    private static ChunkRow poisonChunk(JdbcClient sql, String job) {
        return sql.sql("select * from job_chunk where job_id = ? and first_trade <= ? and end_trade > ?")
                .params(job, POISON, POISON)
                .query((row, number) ->
                        new ChunkRow(row.getInt("first_trade"), row.getInt("end_trade"), row.getInt("tries")))
                .single();
    }

    private static String book(String poison) {
        return CliquetBook.of(
                TRADES, index -> index == POISON ? poison : CliquetBook.trade(index, Pricing.BLACK_SCHOLES, 1024));
    }

    private static List<String> withoutPoison(List<String> lines) {
        List<String> others = new ArrayList<>(lines);
        others.remove(POISON);
        return others;
    }
}
