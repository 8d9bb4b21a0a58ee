package dev.cordillera.web.problem;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.service.ServiceMetrics;
import dev.cordillera.web.json.EchoedInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;

/** Translates every failure into an HTTP status and an RFC 9457 problem, and counts it in the metrics. */
@Component
public class ProblemTranslator {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemTranslator.class);
    private static final int MAX_TEXT_LENGTH = 2_000;

    /** A refusal whose code is not here is a 422. */
    private static final Map<String, HttpStatus> STATUS_BY_CODE = Map.ofEntries(
            Map.entry("INVALID_INPUT", HttpStatus.BAD_REQUEST),
            Map.entry("CALLER_LEFT", HttpStatus.BAD_REQUEST),
            Map.entry("UNAUTHORIZED", HttpStatus.UNAUTHORIZED),
            Map.entry("FORBIDDEN", HttpStatus.FORBIDDEN),
            Map.entry("SERVICE_UNAVAILABLE", HttpStatus.SERVICE_UNAVAILABLE),
            Map.entry("STORAGE_UNAVAILABLE", HttpStatus.SERVICE_UNAVAILABLE),
            Map.entry("CALIBRATION_NOT_FOUND", HttpStatus.NOT_FOUND),
            Map.entry("MARKET_NOT_FOUND", HttpStatus.NOT_FOUND),
            Map.entry("JOB_NOT_FOUND", HttpStatus.NOT_FOUND),
            Map.entry("TOO_LARGE", HttpStatus.CONTENT_TOO_LARGE),
            Map.entry("UNSUPPORTED_MEDIA_TYPE", HttpStatus.UNSUPPORTED_MEDIA_TYPE),
            Map.entry("OVERLOADED", HttpStatus.TOO_MANY_REQUESTS),
            Map.entry("DEADLINE_EXCEEDED", HttpStatus.GATEWAY_TIMEOUT));

    private final ServiceMetrics metrics;

    ProblemTranslator(ServiceMetrics metrics) {
        this.metrics = metrics;
    }

    /** Translates anything thrown. What is not a refusal is logged, and the caller learns nothing of it. */
    public ApiProblem of(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure failure) {
                HttpStatus status = STATUS_BY_CODE.getOrDefault(failure.code(), HttpStatus.UNPROCESSABLE_CONTENT);
                return problem(status, failure.code(), failure.pointer(), failure.getMessage());
            }
        }
        if (thrown instanceof HttpMessageNotReadableException) {
            return of(new InvalidInput("", "the body is empty or was cut short; send a JSON object"));
        }
        if (thrown instanceof ErrorResponse response && response.getStatusCode().is4xxClientError()) {
            return ofStatus(response.getStatusCode().value());
        }
        LOG.error("A request failed unexpectedly", thrown);
        return ofStatus(HttpStatus.INTERNAL_SERVER_ERROR.value());
    }

    /** A problem of HTTP itself, of which only the status is known. */
    public ApiProblem ofStatus(int code) {
        HttpStatus status = Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR);
        return switch (status) {
            case BAD_REQUEST -> of(new InvalidInput("", "the request line, a header or the body is not valid HTTP"));
            case NOT_FOUND -> httpProblem(status, "there is no such route; /v3/api-docs lists them");
            case METHOD_NOT_ALLOWED -> httpProblem(status, "this route takes only the methods in the Allow header");
            case NOT_ACCEPTABLE ->
                httpProblem(status, "this route cannot answer in that form; accept application/json");
            case UNSUPPORTED_MEDIA_TYPE ->
                httpProblem(status, "send JSON, with the header Content-Type: application/json");
            case INTERNAL_SERVER_ERROR -> httpProblem(status, "the service failed; its log has the cause");
            default -> httpProblem(status, status.getReasonPhrase());
        };
    }

    private ApiProblem httpProblem(HttpStatus status, String message) {
        return problem(status, status.name(), "", message);
    }

    private ApiProblem problem(HttpStatus status, String code, String pointer, String message) {
        metrics.failed(code);
        Fault fault = new Fault(
                EchoedInput.shortened(pointer, MAX_TEXT_LENGTH), EchoedInput.shortened(message, MAX_TEXT_LENGTH));
        String detail = pointer.isEmpty() ? fault.message() : fault.pointer() + ": " + fault.message();
        return new ApiProblem("about:blank", status.getReasonPhrase(), status.value(), detail, code, List.of(fault));
    }
}
