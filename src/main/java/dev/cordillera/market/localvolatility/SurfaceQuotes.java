package dev.cordillera.market.localvolatility;

import java.util.List;

/**
 * Everything that decides a surface, and so its key in a cache.
 *
 * @param expiries at least one, earliest first
 * @param marks earliest first
 */
public record SurfaceQuotes(List<ExpiryQuotes> expiries, List<SwapMark> marks) {}
