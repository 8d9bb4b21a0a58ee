package dev.cordillera.web.batch;

/** A trade's row of an answer, ready to send. */
public interface JsonRow {
    /** The trade's place in the request. */
    int index();

    byte[] json();
}
