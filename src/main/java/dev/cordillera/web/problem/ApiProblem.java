package dev.cordillera.web.problem;

import java.util.List;

/**
 * A refusal, in the form of RFC 9457.
 *
 * @param type always about:blank; code tells problems apart
 * @param title the name of the HTTP status
 * @param status the HTTP status
 * @param detail the first fault, as one sentence
 * @param code stable name of the problem, such as INVALID_INPUT, UNSUPPORTED_COMBINATION, MISSING_MARKET_DATA,
 *     NO_CONVERGENCE, WORK_LIMIT, CALIBRATION_NOT_FOUND, MARKET_NOT_FOUND, JOB_NOT_FOUND, TOO_LARGE, OVERLOADED,
 *     STORAGE_UNAVAILABLE or DEADLINE_EXCEEDED; new codes may appear
 * @param errors what is wrong, and where
 */
public record ApiProblem(String type, String title, int status, String detail, String code, List<Fault> errors) {}
