package dev.cordillera.math;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Memoises a pure function, keeping the values used most recently, and softly. Caffeine admits by frequency, so once full it turns away
 * the quotes of a market that ticks. No caller waits for another's work, whose deadline is not its own.
 */
public final class LeastRecentlyUsedCache<K, V> {
    private final int capacity;
    private final ToIntFunction<K> weigher;
    private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);
    private int weight;

    /** Creates a memo whose keys weigh at most the capacity together, apart from the latest. */
    public LeastRecentlyUsedCache(int capacity, ToIntFunction<K> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    public V get(K key, Supplier<V> work) {
        V known = known(key);
        return known != null ? known : keep(key, work.get());
    }

    private synchronized @Nullable V known(K key) {
        SoftReference<V> reference = values.get(key);
        return reference == null ? null : reference.get();
    }

    private synchronized V keep(K key, V value) {
        if (values.put(key, new SoftReference<>(value)) == null) {
            weight += weigher.applyAsInt(key);
        }
        for (Iterator<K> oldest = values.keySet().iterator(); weight > capacity && values.size() > 1; oldest.remove()) {
            weight -= weigher.applyAsInt(oldest.next());
        }
        return value;
    }
}
