package dev.cordillera.web.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Binders of lists and maps. No binder takes a null, so neither holds one. */
final class Containers {
    private Containers() {}

    static Binder list(Binder element) {
        return new ListBinder(element, EntryLimits.NONE);
    }

    /** The map is sorted, so that the order of the keys in a request cannot matter. */
    static Binder map(Binder value) {
        return new MapBinder(value, EntryLimits.NONE);
    }

    private record ListBinder(Binder element, int maxEntries) implements Binder {
        @Override
        public Binder withAtMost(int entries) {
            return new ListBinder(element.withAtMost(EntryLimits.ROW), entries);
        }

        @Override
        public Object read(JsonParser json, BindingMemory memory) {
            if (!json.hasToken(JsonToken.START_ARRAY)) {
                throw Misread.expected("an array", json);
            }
            memory.add(BindingMemory.CONTAINER_BYTES);
            ArrayList<Object> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (values.size() == maxEntries) {
                    throw tooMany(maxEntries);
                }
                try {
                    values.add(element.read(json, memory));
                } catch (Misread e) {
                    throw e.under(Integer.toString(values.size()));
                }
            }
            values.trimToSize();
            return Collections.unmodifiableList(values);
        }
    }

    private record MapBinder(Binder value, int maxEntries) implements Binder {
        @Override
        public Binder withAtMost(int entries) {
            return new MapBinder(value, entries);
        }

        @Override
        public Object read(JsonParser json, BindingMemory memory) {
            requireObject(json);
            memory.add(BindingMemory.CONTAINER_BYTES);
            Map<String, Object> values = new TreeMap<>();
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                if (values.size() == maxEntries) {
                    throw tooMany(maxEntries);
                }
                memory.add(BindingMemory.CONTAINER_BYTES + BindingMemory.ofText(key.length()));
                json.nextToken();
                try {
                    if (values.put(key, value.read(json, memory)) != null) {
                        throw repeated();
                    }
                } catch (Misread e) {
                    throw e.under(key);
                }
            }
            return Collections.unmodifiableMap(values);
        }
    }

    private static Misread tooMany(int maxEntries) {
        return new Misread("must hold at most " + maxEntries + " entries, and has more");
    }

    static void requireObject(JsonParser json) {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            throw Misread.expected("an object", json);
        }
    }

    static Misread repeated() {
        return new Misread("is a duplicate key; give it once");
    }
}
