package dev.cordillera.service.storage;

import java.time.OffsetDateTime;

/**
 * A market that has been stored.
 *
 * @param marketId SHA-256 of its content, to send in place of it; key order, spacing and null fields do not change it
 * @param expiresAt when it is removed, unless it is posted again first
 */
public record StoredMarket(String marketId, OffsetDateTime expiresAt) {}
