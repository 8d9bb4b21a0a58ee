package dev.cordillera.market;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The values that an asset as quoted decides, one of each type. Callers of one type wait for each other's work. */
final class AssetCache {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();
    private final Map<Class<?>, SoftValue> softValues = new ConcurrentHashMap<>();

    <T> T get(Class<T> type, Supplier<T> work) {
        return type.cast(values.computeIfAbsent(type, key -> work.get()));
    }

    <T> T getSoftly(Class<T> type, Supplier<T> work) {
        return type.cast(
                softValues.computeIfAbsent(type, key -> new SoftValue()).get(work));
    }

    private static final class SoftValue {
        private SoftReference<Object> held = new SoftReference<>(null);

        synchronized Object get(Supplier<?> work) {
            Object value = held.get();
            if (value == null) {
                value = work.get();
                held = new SoftReference<>(value);
            }
            return value;
        }
    }
}
