package dev.cordillera.web.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Binders of lists and maps. No binder takes a null, so neither holds one. */
final class Containers {
    private Containers() {}

    static Binder list(Binder element) {
        return json -> {
            if (!json.hasToken(JsonToken.START_ARRAY)) {
                throw Misread.expected("an array", json);
            }
            List<Object> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                try {
                    values.add(element.read(json));
                } catch (Misread e) {
                    throw e.under(Integer.toString(values.size()));
                }
            }
            return Collections.unmodifiableList(values);
        };
    }

    /** The map is sorted, so that the order of the keys in a request cannot matter. */
    static Binder map(Binder value) {
        return json -> {
            requireObject(json);
            Map<String, Object> values = new TreeMap<>();
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                json.nextToken();
                try {
                    if (values.put(key, value.read(json)) != null) {
                        throw repeated();
                    }
                } catch (Misread e) {
                    throw e.under(key);
                }
            }
            return Collections.unmodifiableMap(values);
        };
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
