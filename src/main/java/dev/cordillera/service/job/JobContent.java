package dev.cordillera.service.job;

import dev.cordillera.service.storage.Database;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tables of jobs' documents, trades and results. No row of them ever changes. */
@Component
class JobContent {
    private static final String TRADES = "job_trades";
    private static final String RESULTS = "job_results";

    /** Pages of results that one statement deletes, so that none runs into the time-out. */
    private static final int PAGES_PER_DELETE = 100;

    private final Database database;

    JobContent(Database database) {
        this.database = database;
    }

    static void addDocument(JdbcClient sql, String job, String name, byte[] content) {
        sql.sql("insert into job_document (job_id, name, content) values (?, ?, ?)")
                .params(job, name, content)
                .update();
    }

    static void addTrades(JdbcClient sql, String job, RowPage page) {
        add(sql, TRADES, job, page);
    }

    static void addResults(JdbcClient sql, String job, RowPage page) {
        add(sql, RESULTS, job, page);
    }

    private static void add(JdbcClient sql, String table, String job, RowPage page) {
        sql.sql("insert into " + table + " (job_id, first_trade, end_trade, content) values (?, ?, ?, ?)")
                .params(job, page.first(), page.end(), page.content())
                .update();
    }

    static void removeResults(JdbcClient sql, String job) {
        int removed;
        do {
            removed = sql.sql("""
                        delete from job_results where job_id = ? and end_trade in
                        (select end_trade from job_results where job_id = ? order by job_id, end_trade limit ?)""").params(job, job, PAGES_PER_DELETE).update();
        } while (removed == PAGES_PER_DELETE);
    }

    Optional<byte[]> document(String job, String name) {
        return database.query(sql -> sql.sql("select content from job_document where job_id = ? and name = ?")
                .params(job, name)
                .query((row, number) -> row.getBytes(1))
                .optional());
    }

    /** What a replica holds while it works on the job. */
    long heapBytes(String job) {
        return database.query(sql -> sql.sql("select heap_bytes from job where id = ?")
                        .param(job)
                        .query(Long.class)
                        .optional())
                .orElseThrow(JobNotFound::new);
    }

    /** The compressed size of a document, or 0 if there is none. */
    long documentBytes(String job, String name) {
        return database.query(
                sql -> sql.sql("select octet_length(content) from job_document where job_id = ? and name = ?")
                        .params(job, name)
                        .query(Long.class)
                        .optional()
                        .orElse(0L));
    }

    /** The page that holds a trade's terms. */
    RowPage trades(String job, int trade) {
        return page(TRADES, job, trade);
    }

    /** The page that holds a trade's result. */
    RowPage results(String job, int trade) {
        return page(RESULTS, job, trade);
    }

    private RowPage page(String table, String job, int trade) {
        return database.query(sql -> sql.sql("select first_trade, end_trade, content from " + table
                                + " where job_id = ? and end_trade > ? order by job_id, end_trade limit 1")
                        .params(job, trade)
                        .query((row, number) -> new RowPage(row.getInt(1), row.getInt(2), row.getBytes(3)))
                        .optional())
                .filter(page -> page.first() <= trade)
                .orElseThrow(JobNotFound::new);
    }
}
