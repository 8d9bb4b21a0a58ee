package dev.cordillera.web;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.files.chain.ChainOptions;
import dev.cordillera.files.chain.ChainReader;
import dev.cordillera.files.chain.OptionChain;
import dev.cordillera.files.history.HistoryOptions;
import dev.cordillera.files.history.HistoryReader;
import dev.cordillera.files.history.PriceHistories;
import dev.cordillera.files.table.TableFile;
import dev.cordillera.math.Execution;
import dev.cordillera.service.Caller;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.web.json.QueryReader;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.SizeLimitedBody;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.openapi.QueryOf;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

/** Market data from downloaded files. */
@RestController
class FileController {
    /** The expected time to parse a file, once inflated, which the compute scheduler is told before the work starts. */
    private static final double SECONDS_PER_BYTE = 1e-7;

    private final StrictJsonReader reader;
    private final ComputeScheduler compute;
    private final RequestMemory memory;

    FileController(StrictJsonReader reader, ComputeScheduler compute, RequestMemory memory) {
        this.memory = memory;
        this.reader = reader;
        this.compute = compute;
    }

    /** Turns a downloaded option chain into a market. */
    @PostMapping(path = "/v1/option-chains", produces = MediaType.APPLICATION_JSON_VALUE)
    @Tag(name = "Chains")
    @QueryOf(ChainOptions.class)
    // Not format binary: for that, the generated Java client sends the file's path and not its content.
    @RequestBody(
            required = true,
            description = "The file as it was downloaded, under any content type.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    OptionChain readOptionChain(HttpServletRequest request, @RequestAttribute Caller caller) {
        return read(request, caller, ChainOptions.class, ChainReader::read);
    }

    /** Turns a downloaded price history into fixings. */
    @PostMapping(path = "/v1/price-histories", produces = MediaType.APPLICATION_JSON_VALUE)
    @Tag(name = "Histories")
    @QueryOf(HistoryOptions.class)
    @RequestBody(
            required = true,
            description = "The file as it was downloaded, under any content type.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    PriceHistories readPriceHistories(HttpServletRequest request, @RequestAttribute Caller caller) {
        return read(
                request, caller, HistoryOptions.class, (file, options, execution) -> HistoryReader.read(file, options));
    }

    private interface FileParser<O, T> {
        T read(byte[] file, O options, Execution execution);
    }

    private <O, T> T read(HttpServletRequest request, Caller caller, Class<O> query, FileParser<O, T> fileReader) {
        // Asking the request for a parameter would make Tomcat consume a body that is labelled as a form.
        O options = QueryReader.read(request.getQueryString(), query, reader);
        byte[] file = body(request);
        long inflatedBytes = TableFile.inflatedBytes(file);
        memory.reserveBoundBody(inflatedBytes);
        return compute.run(caller, execution -> {
            execution.expect(inflatedBytes * SECONDS_PER_BYTE);
            return fileReader.read(file, options, execution);
        });
    }

    private static byte[] body(HttpServletRequest request) {
        try {
            return SizeLimitedBody.of(request.getInputStream(), request.getContentLengthLong(), Limits.CHAIN_BYTES)
                    .readAllBytes();
        } catch (IOException e) {
            throw new InvalidInput("", "the body was cut short; send the whole file");
        }
    }
}
