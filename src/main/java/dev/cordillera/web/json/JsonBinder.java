package dev.cordillera.web.json;

import tools.jackson.core.JsonParser;

/** Reads the value that starts at the parser's current token, and leaves the parser on its last token. */
interface JsonBinder {
    /** Throws {@link JsonBindingException} on bad input. Each enclosing binder prepends its field name or index to the pointer. */
    Object read(JsonParser json, BindingMemory memory);

    /** The same binder, with a limit on the entries if it reads a list or a map. */
    default JsonBinder withAtMost(int entries) {
        return this;
    }
}
