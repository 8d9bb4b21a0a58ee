package dev.cordillera.service.job;

import dev.cordillera.failure.Failure;

/** A trade that is given up, because every worker that started on it died. */
final class WorkerLost extends Failure {
    private static final long serialVersionUID = 1;

    private static final String CODE = "WORKER_LOST";

    WorkerLost() {
        super(CODE, "", message("this trade"));
    }

    /** The same for a whole job. */
    static JobFailure of(String work) {
        return new JobFailure(CODE, message(work));
    }

    private static String message(String work) {
        return "every worker that started on " + work + " was lost, most likely for want of memory;"
                + " look for the cause in the service's log, and ask for less or give the replicas more memory";
    }
}
