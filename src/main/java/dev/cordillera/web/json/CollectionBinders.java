package dev.cordillera.web.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Binders of lists and maps. No binder takes a null, so neither holds one. */
final class CollectionBinders {
    private CollectionBinders() {}

    static JsonBinder list(JsonBinder element) {
        return new ListBinder(element, CollectionSizeLimits.NONE);
    }

    /** The map is sorted, so that the order of the keys in a request cannot matter. */
    static JsonBinder map(JsonBinder value) {
        return new MapBinder(value, CollectionSizeLimits.NONE);
    }

    private record ListBinder(JsonBinder element, int maxEntries) implements JsonBinder {
        @Override
        public JsonBinder withAtMost(int entries) {
            return new ListBinder(element.withAtMost(CollectionSizeLimits.ROW), entries);
        }

        @Override
        public Object read(JsonParser json, BindingMemory memory) {
            if (!json.hasToken(JsonToken.START_ARRAY)) {
                throw JsonBindingException.expected("an array", json);
            }
            memory.add(BindingMemory.CONTAINER_BYTES);
            ArrayList<Object> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (values.size() == maxEntries) {
                    throw tooMany(maxEntries);
                }
                try {
                    values.add(element.read(json, memory));
                } catch (JsonBindingException e) {
                    throw e.prependPath(Integer.toString(values.size()));
                }
            }
            values.trimToSize();
            return Collections.unmodifiableList(values);
        }
    }

    private record MapBinder(JsonBinder value, int maxEntries) implements JsonBinder {
        @Override
        public JsonBinder withAtMost(int entries) {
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
                        throw duplicateKey();
                    }
                } catch (JsonBindingException e) {
                    throw e.prependPath(key);
                }
            }
            return Collections.unmodifiableMap(values);
        }
    }

    private static JsonBindingException tooMany(int maxEntries) {
        return new JsonBindingException("must hold at most " + maxEntries + " entries, and has more");
    }

    static void requireObject(JsonParser json) {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            throw JsonBindingException.expected("an object", json);
        }
    }

    static JsonBindingException duplicateKey() {
        return new JsonBindingException("is a duplicate key; give it once");
    }
}
