package dev.cordillera.web.json;

import dev.cordillera.failure.Limits;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.util.JsonParserDelegate;

/** Passes on the tokens of one entry of a list, and notes the entry's {@code id} and {@code tags}, so that no token need be kept. */
final class IdCapturingParser extends JsonParserDelegate {
    private final int listDepth;
    private final Map<String, String> tags = new TreeMap<>();
    private @Nullable String id;

    /** Takes a parser on the entry's first token. */
    IdCapturingParser(JsonParser json) {
        super(json);
        listDepth = depth() - (json.currentToken().isStructStart() ? 1 : 0);
    }

    @Override
    public JsonToken nextToken() {
        JsonToken token = delegate.nextToken();
        if (token == JsonToken.VALUE_STRING && id == null && depth() == listDepth + 1 && "id".equals(currentName())) {
            id = getString();
        }
        if (token == JsonToken.VALUE_STRING && depth() == listDepth + 2 && isInTags() && tags.size() < Limits.TAGS) {
            noteTag(currentName(), getString());
        }
        return token;
    }

    private boolean isInTags() {
        return streamReadContext().inObject()
                && "tags".equals(streamReadContext().getParent().currentName());
    }

    private void noteTag(String name, String value) {
        if (Math.max(name.length(), value.length()) <= Limits.NAME_LENGTH) {
            tags.putIfAbsent(name, value);
        }
    }

    /** Those of the tags read so far that are text, and short enough to echo. */
    Map<String, String> usableTags() {
        return tags.isEmpty() ? Map.of() : tags;
    }

    /** Moves to the entry's last token, from wherever its binder gave up. */
    void skipRest() {
        while (depth() > listDepth) {
            nextToken();
        }
    }

    /** The entry's id, or null if none has been read yet, or it is blank or too long to echo. */
    @Nullable
    String usableId() {
        return id == null || id.isBlank() || id.length() > Limits.NAME_LENGTH ? null : id;
    }

    private int depth() {
        return streamReadContext().getNestingDepth();
    }
}
