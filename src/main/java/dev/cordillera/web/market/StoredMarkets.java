package dev.cordillera.web.market;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.facade.ContentHash;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.service.storage.MarketStore;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.service.storage.StorageUnavailable;
import dev.cordillera.service.storage.StoredMarket;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.StoredJson;
import dev.cordillera.web.security.RequestOwner;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The stored markets of the request's owner. Those in use stay parsed in memory. The database is still asked each time whether one is
 * kept, since another replica may have removed it; while it cannot answer, those in memory serve.
 */
@Component
public class StoredMarkets {
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 16;

    /** The least that a market counts for; the reader reports no smaller size. */
    private static final int SMALL_MARKET_BYTES = 64 << 10;

    private final MarketStore store;
    private final RequestMemory memory;
    private final Cache<OwnedId, ParsedMarket> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .weigher((OwnedId id, ParsedMarket market) ->
                    Math.toIntExact(Math.min(market.heapBytes(), Integer.MAX_VALUE)))
            .executor(Runnable::run)
            .build();

    private record OwnedId(Owner owner, String id) {}

    private record ParsedMarket(Market market, long heapBytes) {}

    StoredMarkets(MarketStore store, RequestMemory memory) {
        this.store = store;
        this.memory = memory;
    }

    /** The market that a request gives, or else the one that its field marketId names. */
    public Market resolve(@Nullable Market market, @Nullable String marketId) {
        return resolve(market, marketId, "/marketId");
    }

    /** The same for an id at another pointer. */
    public Market resolve(@Nullable Market market, @Nullable String id, String pointer) {
        return market != null ? market : find(Objects.requireNonNull(id), pointer);
    }

    StoredMarket save(Market market) {
        Owner owner = RequestOwner.current();
        try {
            MarketState.of(market);
        } catch (Failure ofEveryRequest) {
            throw RelocatedFailure.moved(ofEveryRequest, "/market", "");
        }
        byte[] content = StoredJson.compress(market);
        StoredMarket stored = store.save(owner, ContentHash.of(market), content);
        parsed.put(new OwnedId(owner, stored.marketId()), parse(content));
        return stored;
    }

    Market find(String id, String pointer) {
        OwnedId key = owned(id, pointer);
        ParsedMarket known = parsed.getIfPresent(key);
        if (known != null && isKeptAsFarAsKnown(key)) {
            // Each request resolves the shared records into curves and fixings of its own, which are about as large.
            memory.reserveBoundBody(known.heapBytes());
            return known.market();
        }
        parsed.invalidate(key);
        ParsedMarket loaded = parse(store.find(key.owner(), id).orElseThrow(() -> new MarketNotFound(pointer)));
        parsed.put(key, loaded);
        return loaded.market();
    }

    void remove(String id) {
        OwnedId key = owned(id, "");
        boolean removed = store.remove(key.owner(), id);
        parsed.invalidate(key);
        if (!removed) {
            throw new MarketNotFound("");
        }
    }

    private static OwnedId owned(String id, String pointer) {
        if (!ContentHash.isWellFormed(id)) {
            throw new MarketNotFound(pointer);
        }
        return new OwnedId(RequestOwner.current(), id);
    }

    private boolean isKeptAsFarAsKnown(OwnedId key) {
        try {
            return store.contains(key.owner(), key.id());
        } catch (StorageUnavailable outage) {
            return true;
        }
    }

    /** It counts as the request's body would have. */
    private ParsedMarket parse(byte[] content) {
        AtomicLong heapBytes = new AtomicLong(SMALL_MARKET_BYTES);
        Market market = StoredJson.inflate(content, Market.class, bytes -> {
            memory.reserveBoundBody(bytes);
            heapBytes.set(bytes);
        });
        return new ParsedMarket(market, heapBytes.get());
    }

    private static final class MarketNotFound extends Failure {
        private static final long serialVersionUID = 1;

        MarketNotFound(String pointer) {
            super(
                    "MARKET_NOT_FOUND",
                    pointer,
                    "you have no stored market with this id; it may have expired or been removed, so post it"
                            + " to /v1/markets again, which gives the same id");
        }
    }
}
