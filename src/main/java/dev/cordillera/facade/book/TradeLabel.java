package dev.cordillera.facade.book;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the caller calls a trade, as far as that could be read. */
public record TradeLabel(@Nullable String id, Map<String, String> tags) {
    /** Checks the field tags of a trade. */
    public static void checkTags(@Nullable Map<String, String> tags) {
        Map<String, String> given = Objects.requireNonNullElse(tags, Map.of());
        Require.size(given.keySet(), 0, Limits.TAGS, "tags");
        given.forEach((name, value) -> Require.that(
                !name.isBlank() && Math.max(name.length(), value.length()) <= Limits.NAME_LENGTH,
                "tags",
                "must have names that are not blank, and at most " + Limits.NAME_LENGTH
                        + " characters in a name or a value"));
    }

    /** Checks the field groupBy of a request. */
    public static void checkGroupBy(@Nullable List<String> groupBy) {
        Require.size(groupBy, 0, Limits.TAGS, "groupBy");
        for (int i = 0; groupBy != null && i < groupBy.size(); i++) {
            Require.name(groupBy.get(i), "groupBy/" + i);
        }
        Require.distinct(groupBy, tag -> tag, "groupBy", "");
    }
}
