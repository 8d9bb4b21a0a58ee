package dev.cordillera.web.json;

import dev.cordillera.failure.Limits;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.util.JsonParserDelegate;

/** Passes on the tokens of one entry of a list, and notes the entry's {@code id}, so that no token need be kept. */
final class IdCapturingParser extends JsonParserDelegate {
    private final int listDepth;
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
        return token;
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
