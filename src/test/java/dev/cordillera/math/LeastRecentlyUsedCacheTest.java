package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeastRecentlyUsedCacheTest {
    @Test
    void aNewKeyDisplacesTheLeastRecentHoweverOftenThatWasUsed() {
        LeastRecentlyUsedCache<String, String> memo = new LeastRecentlyUsedCache<>(2, String::length);
        List<String> computed = new ArrayList<>();
        for (String key : "a a a a b c c b a".split(" ", -1)) {
            memo.get(key, () -> {
                computed.add(key);
                return key;
            });
        }
        assertThat(computed).containsExactly("a", "b", "c", "a");
    }
}
