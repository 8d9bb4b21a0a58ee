package dev.cordillera.web.batch;

/** A trade's row of an answer, ready to send. */
public interface JsonRow {
    /** The row's place in the answer. */
    int index();

    byte[] json();
}
