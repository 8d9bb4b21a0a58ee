package dev.cordillera.service.job;

import dev.cordillera.service.storage.Database;
import dev.cordillera.service.storage.MarketStore;
import java.util.List;
import org.springframework.stereotype.Component;

/** Deletes the jobs and markets that have expired or been removed. No route has shown them since then. */
@Component
class ExpiredContent {
    private final Database database;
    private final MarketStore markets;

    ExpiredContent(Database database, MarketStore markets) {
        this.database = database;
        this.markets = markets;
    }

    void purge() {
        List<String> expired = database.query(sql -> sql.sql("select id from job where expires_at <= ?")
                .param(Database.now())
                .query((row, number) -> row.getString(1))
                .list());
        for (String job : expired) {
            database.query(sql -> {
                JobContent.removeResults(sql, job);
                ChunkQueue.removeTasks(sql, job, true);
                return sql.sql("delete from job where id = ?").param(job).update();
            });
        }
        markets.removeExpired();
    }
}
