package dev.cordillera.web.json;

/** Reserves memory for the request on the current thread until it ends, or refuses the request as overloaded. */
public interface RequestMemory {
    /** Reserves the heap that the parsed body takes so far. */
    void reserveBoundBody(long heapBytes);

    /** Reserves memory for a response about to be streamed, which stays on the heap until the client has read it. */
    void reserveAnswer(Object answer, long jsonBytes);
}
