package dev.cordillera.support;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a file of acceptance cases. An entry {@code {define, as}} is no case, but what {@code {"$ref": name}} stands for. */
public final class AcceptanceCases {
    private AcceptanceCases() {}

    public static List<JsonNode> of(String text) {
        JsonNode entries = Server.json(text);
        entries.valueStream().filter(entry -> entry.has("define")).forEach(definition -> {
            for (JsonNode reference : entries.findParents("$ref")) {
                if (reference.get("$ref").equals(definition.get("define"))) {
                    ((ObjectNode) reference).removeAll().setAll((ObjectNode) definition.get("as"));
                }
            }
        });
        return entries.valueStream().filter(entry -> !entry.has("define")).toList();
    }
}
