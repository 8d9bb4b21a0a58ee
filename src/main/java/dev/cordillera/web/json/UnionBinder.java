package dev.cordillera.web.json;

import dev.cordillera.market.TaggedUnionMember;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.util.TokenBuffer;

/** Reads the member of a union that an object's {@code type} names. */
final class UnionBinder implements JsonBinder {
    static final String TYPE = "type";

    private final Class<?> union;
    private final StrictJsonReader.MisplacedTypeHint typeHint;
    private final Map<String, RecordBinder> members = new LinkedHashMap<>();

    UnionBinder(Class<?> union, Function<WireField, JsonBinder> binderOf, StrictJsonReader.MisplacedTypeHint typeHint) {
        this.union = union;
        this.typeHint = typeHint;
        for (Class<?> member : TaggedUnionMember.members(union)) {
            members.put(TaggedUnionMember.typeOf(member), new RecordBinder(WireField.resolve(member), binderOf));
        }
    }

    @Override
    public Object read(JsonParser json, BindingMemory memory) {
        CollectionBinders.requireObject(json);
        return TYPE.equals(json.nextName()) ? member(json).readFields(json, memory) : readBuffered(json, memory);
    }

    /** When {@code type} is not the first field, buffers the others until the member is known. */
    private Object readBuffered(JsonParser json, BindingMemory memory) {
        long before = memory.bytes();
        TokenBuffer fields = TokenBuffer.forBuffering(json, ObjectReadContext.empty());
        fields.writeStartObject();
        RecordBinder member = null;
        for (; json.hasToken(JsonToken.PROPERTY_NAME); json.nextToken()) {
            if (member == null && json.currentName().equals(TYPE)) {
                member = member(json);
            } else {
                copy(json, fields, memory);
            }
        }
        if (member == null) {
            throw new JsonBindingException("is required: " + choices()).prependPath(TYPE);
        }
        fields.writeEndObject();
        long buffered = memory.bytes() - before;
        Object value = member.read(fields.asParserOnFirstToken(ObjectReadContext.empty()), memory);
        memory.release(buffered);
        return value;
    }

    /** Copies the field whose name is the current token, and counts the copy. */
    private static void copy(JsonParser json, TokenBuffer buffer, BindingMemory memory) {
        int depth = 0;
        for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            // A buffer keeps numbers as text too.
            memory.add(
                    token.isStructStart() || token.isStructEnd()
                            ? BindingMemory.REFERENCE_BYTES
                            : BindingMemory.ofText(json.getStringLength()));
            buffer.copyCurrentEvent(json);
            if (depth == 0 && token != JsonToken.PROPERTY_NAME) {
                return;
            }
        }
    }

    private RecordBinder member(JsonParser json) {
        if (json.nextToken() != JsonToken.VALUE_STRING) {
            throw JsonBindingException.expected(choices(), json).prependPath(TYPE);
        }
        String type = json.getString();
        RecordBinder member = members.get(type);
        if (member == null) {
            String advice = typeHint.forType(union, type)
                    .map(place -> "; " + place)
                    .orElseGet(() -> EchoedInput.suggestion(type, members.keySet()));
            throw new JsonBindingException("must be " + choices() + ", was " + EchoedInput.quoted(type) + advice)
                    .prependPath(TYPE);
        }
        return member;
    }

    private String choices() {
        return "one of " + String.join(", ", members.keySet());
    }
}
