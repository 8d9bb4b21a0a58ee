package dev.cordillera.web.problem;

import dev.cordillera.failure.Failure;
import dev.cordillera.web.json.EchoedInput;

/** The body has a {@code Content-Encoding} that the service does not read. */
public final class UnsupportedEncoding extends Failure {
    private static final long serialVersionUID = 1;

    public UnsupportedEncoding(String encoding) {
        super(
                "UNSUPPORTED_MEDIA_TYPE",
                "",
                "Content-Encoding must be gzip or absent, was " + EchoedInput.quoted(encoding)
                        + "; compress the body once with gzip, or send it as it is");
    }
}
