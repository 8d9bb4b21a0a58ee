package dev.cordillera.service.storage;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.MarketProperties;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of stored markets. Each owner has its own copy of a market, so none learns what another has stored. */
@Component
public class MarketStore {
    /** The compressed JSON of the market, as the API takes it. */
    static final int FORMAT_VERSION = 1;

    private static final String KEPT = " where owner = ? and id = ? and expires_at > ?";

    private final Database database;
    private final MarketProperties limits;

    MarketStore(Database database, CordilleraProperties properties) {
        this.database = database;
        this.limits = properties.markets();
    }

    /** Stores a market, or extends the life of one that is there. */
    public StoredMarket save(Owner owner, String id, byte[] content) {
        OffsetDateTime expiry = Database.now().plus(limits.retention());
        return database.quotaTransaction(sql -> {
            int renewed = sql.sql("update stored_market set expires_at = ? where owner = ? and id = ?")
                    .params(expiry, owner.key(), id)
                    .update();
            if (renewed == 0) {
                requireRoom(sql, owner, content.length);
                sql.sql(
                                "insert into stored_market (owner, id, format_version, content, stored_bytes, expires_at) values (?, ?, ?, ?, ?, ?)")
                        .params(owner.key(), id, FORMAT_VERSION, content, content.length, expiry)
                        .update();
            }
            return new StoredMarket(id, expiry);
        });
    }

    private void requireRoom(JdbcClient sql, Owner owner, int bytes) {
        sql.sql("select count(*), coalesce(sum(stored_bytes), 0) from stored_market where owner = ? and expires_at > ?")
                .params(owner.key(), Database.now())
                .query(row -> {
                    StorageFull.requireRoom(
                            "markets",
                            row.getLong(1) + 1,
                            limits.maxKept(),
                            row.getLong(2) + bytes,
                            limits.maxStorage());
                });
    }

    public boolean contains(Owner owner, String id) {
        return database.quickQuery(sql -> sql.sql("select count(*) from stored_market" + KEPT)
                        .params(owner.key(), id, Database.now())
                        .query(Integer.class)
                        .single())
                > 0;
    }

    public Optional<byte[]> find(Owner owner, String id) {
        return database.query(sql -> sql.sql("select format_version, content from stored_market" + KEPT)
                .params(owner.key(), id, Database.now())
                .query((row, number) -> {
                    StorageUnavailable.requireKnownFormat(row.getInt(1), FORMAT_VERSION);
                    return row.getBytes(2);
                })
                .optional());
    }

    /** False if there was none. */
    public boolean remove(Owner owner, String id) {
        return database.durableTransaction(sql -> sql.sql("delete from stored_market" + KEPT)
                        .params(owner.key(), id, Database.now())
                        .update())
                > 0;
    }

    public void removeExpired() {
        database.query(sql -> sql.sql("delete from stored_market where expires_at <= ?")
                .param(Database.now())
                .update());
    }
}
