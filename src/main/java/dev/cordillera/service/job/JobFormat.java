package dev.cordillera.service.job;

import dev.cordillera.failure.Failure;
import dev.cordillera.math.Execution;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a job's bytes mean. The web layer supplies it, since trades and results are stored in the API's own JSON. */
public interface JobFormat {
    /**
     * Of everything that a job stores. A release must read every version up to its own. Raising it needs a new engine version too, which is
     * what keeps the workers of earlier releases off its jobs.
     */
    int VERSION = 1;

    /** The name of the document that holds the totals. */
    String TOTALS = "totals";

    /** Prepares a job's market and scenarios, from its documents by name. */
    JobBook open(Function<String, Optional<byte[]>> documents);

    /** The result of a trade that is not to be priced. It reads no more of the trade than its id. */
    byte[] failedResult(int index, byte[] trade, Failure cause);

    /** A job's book, with the fits and surfaces that its trades have made so far. Threads share it. */
    interface JobBook {
        /** The trade's result, or its problem, as a batch would send it. */
        byte[] price(int index, byte[] trade, Execution execution);

        /** The compressed totals of the results, all of which the argument hands to a consumer in order. */
        byte[] totals(Consumer<RowPage.RowConsumer> results);
    }
}
