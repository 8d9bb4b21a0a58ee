package dev.cordillera.web.batch;

import dev.cordillera.web.csv.CsvWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** The forms of a book's answer. */
public enum AnswerForm {
    JSON,
    NDJSON,
    CSV;

    /**
     * Another form than JSON only if it is strictly preferred: generated clients accept every media type of a route, but parse only
     * JSON.
     */
    public static AnswerForm acceptedBy(HttpServletRequest http) {
        List<MediaType> accepted = MediaType.parseMediaTypes(Collections.list(http.getHeaders(HttpHeaders.ACCEPT)));
        double json = quality(accepted, MediaType.APPLICATION_JSON);
        double lines = quality(accepted, MediaType.APPLICATION_NDJSON);
        if (quality(accepted, MediaType.valueOf(CsvWriter.MEDIA_TYPE)) > Math.max(json, lines)) {
            return CSV;
        }
        return lines > json ? NDJSON : JSON;
    }

    private static double quality(List<MediaType> accepted, MediaType type) {
        return accepted.stream()
                .filter(type::equalsTypeAndSubtype)
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
    }
}
