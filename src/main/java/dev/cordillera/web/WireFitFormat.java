package dev.cordillera.web;

import dev.cordillera.service.calibration.FitFormat;
import dev.cordillera.web.json.StrictReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Stores fits in the API's own JSON, and reads them back as strictly as requests. */
@Component
class WireFitFormat implements FitFormat {
    /** A reader of its own, since a fit may be larger than the limit on a request body. */
    private final StrictReader reader = new StrictReader(Integer.MAX_VALUE, (union, type) -> Optional.empty());

    @Override
    public byte[] write(Entry entry) {
        return WireWriter.write(entry);
    }

    @Override
    public Entry read(byte[] json) {
        return (Entry) reader.read(new ByteArrayInputStream(json), json.length, Entry.class);
    }
}
