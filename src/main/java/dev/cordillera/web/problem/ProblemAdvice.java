package dev.cordillera.web.problem;

import dev.cordillera.service.Overloaded;
import dev.cordillera.service.storage.StorageUnavailable;
import org.apache.catalina.connector.ClientAbortException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Turns any exception from a controller, or from request mapping, into a problem response. */
@RestControllerAdvice
class ProblemAdvice {
    private final ProblemTranslator problems;

    ProblemAdvice(ProblemTranslator problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    ResponseEntity<ApiProblem> answer(Exception thrown) {
        ApiProblem problem = problems.of(thrown);
        return ResponseEntity.status(problem.status())
                .headers(headers(thrown))
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private static HttpHeaders headers(Exception thrown) {
        if (NestedExceptionUtils.getMostSpecificCause(thrown) instanceof Overloaded overloaded) {
            HttpHeaders headers = new HttpHeaders();
            headers.set(HttpHeaders.RETRY_AFTER, Long.toString(overloaded.retrySeconds()));
            return headers;
        }
        if (thrown instanceof StorageUnavailable) {
            HttpHeaders headers = new HttpHeaders();
            headers.set(HttpHeaders.RETRY_AFTER, "5");
            return headers;
        }
        if (thrown instanceof UnsupportedEncoding) {
            HttpHeaders headers = new HttpHeaders();
            headers.set(HttpHeaders.ACCEPT_ENCODING, "gzip");
            return headers;
        }
        return thrown instanceof ErrorResponse response ? response.getHeaders() : HttpHeaders.EMPTY;
    }

    /** Tomcat closes the connection, without the last chunk, when an exception reaches it. */
    @ExceptionHandler
    void breakOff(AnswerCutShort thrown) {
        throw thrown;
    }

    /** The caller has left, so there is no one to answer. */
    @ExceptionHandler({AsyncRequestNotUsableException.class, ClientAbortException.class})
    void callerLeft() {}
}
