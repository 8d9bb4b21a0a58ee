package dev.cordillera.web;

import dev.cordillera.service.calibration.FitFormat;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Stores fits in the API's own JSON, and reads them back as strictly as requests. */
@Component
class JsonFitFormat implements FitFormat {
    /** A reader of its own, since a fit may be larger than the limit on a request body. */
    private final StrictJsonReader reader = new StrictJsonReader(Integer.MAX_VALUE, (union, type) -> Optional.empty());

    @Override
    public byte[] write(VersionedFit entry) {
        return WireWriter.write(entry);
    }

    @Override
    public VersionedFit read(byte[] json) {
        return (VersionedFit) reader.read(new ByteArrayInputStream(json), json.length, VersionedFit.class);
    }
}
