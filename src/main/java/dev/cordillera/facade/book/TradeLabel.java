package dev.cordillera.facade.book;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the caller calls a trade, as far as that could be read. */
public record TradeLabel(@Nullable String id, Map<String, String> tags) {}
