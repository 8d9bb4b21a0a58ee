package dev.cordillera.web.json;

/** Reserves memory for the request on the current thread until it ends, or refuses the request as overloaded. */
public interface RequestMemory {
    /** Takes the heap that the body has been bound to so far. */
    void reserveBoundBody(long heapBytes);

    /** Takes an answer that is about to be streamed, and so stays in memory for as long as its caller takes to read it. */
    void reserveAnswer(Object answer, long jsonBytes);
}
