package dev.cordillera.web.job;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.service.job.Job;
import dev.cordillera.service.job.JobStore;
import dev.cordillera.web.batch.AnswerForm;
import dev.cordillera.web.batch.BatchRequest;
import dev.cordillera.web.csv.CsvWriter;
import dev.cordillera.web.json.QueryReader;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.openapi.QueryOf;
import dev.cordillera.web.security.RequestOwner;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Books that are stored, and priced in the background by every replica. */
@RestController
@Tag(name = "Jobs")
@RequestMapping("/v1/jobs")
class JobController {
    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private final JobStore jobs;
    private final JobEncoder encoder;
    private final StrictJsonReader reader;
    private final RequestMemory memory;

    JobController(JobStore jobs, JobEncoder encoder, StrictJsonReader reader, RequestMemory memory) {
        this.jobs = jobs;
        this.encoder = encoder;
        this.reader = reader;
        this.memory = memory;
    }

    /**
     * Stores a batch as a job, which then finishes whatever becomes of the caller or of any replica.
     *
     * @param idempotencyKey A name for this submission. Sending the same request under it again gives the same job.
     */
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job submitJob(
            @RequestBody BatchRequest request,
            @RequestHeader(name = IDEMPOTENCY_KEY, required = false) @Nullable String idempotencyKey,
            HttpServletResponse response) {
        Require.that(
                idempotencyKey == null
                        || (!idempotencyKey.isBlank() && idempotencyKey.length() <= Limits.IDEMPOTENCY_KEY_LENGTH),
                "",
                "the header " + IDEMPOTENCY_KEY + " must have from 1 to " + Limits.IDEMPOTENCY_KEY_LENGTH
                        + " characters; send a name for this run, or a UUID");
        Job job = jobs.submit(encoder.encode(request, RequestOwner.current(), idempotencyKey));
        response.setHeader(HttpHeaders.LOCATION, "/v1/jobs/" + job.jobId());
        return job;
    }

    /** Lists the caller's jobs. */
    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    JobList listJobs() {
        return new JobList(jobs.list(RequestOwner.current()));
    }

    /**
     * Reads a job's status and progress.
     *
     * @param id The jobId that submitting it answered with.
     */
    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    Job getJob(@PathVariable String id) {
        return jobs.find(RequestOwner.current(), id);
    }

    /**
     * Reads a job's results, in any form of a batch's answer. Until the job is DONE they are the leading ones that are ready, with no totals.
     *
     * @param id The jobId that submitting it answered with.
     */
    @GetMapping(
            path = "/{id}/results",
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE, CsvWriter.MEDIA_TYPE})
    @QueryOf(JobResultsOptions.class)
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = JobResults.class)),
                @Content(mediaType = MediaType.APPLICATION_NDJSON_VALUE, schema = @Schema(type = "string")),
                @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = "string"))
            })
    void getJobResults(@PathVariable String id, HttpServletRequest http, HttpServletResponse response)
            throws IOException {
        JobResultsOptions options = QueryReader.read(http.getQueryString(), JobResultsOptions.class, reader);
        new JobResultsWriter(
                        jobs.results(RequestOwner.current(), id),
                        Objects.requireNonNullElse(options.after(), 0),
                        memory,
                        response)
                .write(AnswerForm.acceptedBy(http));
    }

    /**
     * Cancels a job that has not ended, and keeps its leading results. Removes one that has ended, with its results.
     *
     * @param id The jobId that submitting it answered with.
     */
    @DeleteMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @ApiResponse(responseCode = "200", description = "It had not ended. This is its state now.")
    @ApiResponse(responseCode = "204", description = "It had ended, and is removed.", content = @Content)
    ResponseEntity<Job> deleteJob(@PathVariable String id) {
        return jobs.cancelOrRemove(RequestOwner.current(), id)
                .map(ResponseEntity::ok)
                .orElseGet(() -> ResponseEntity.noContent().build());
    }
}
