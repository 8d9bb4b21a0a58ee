package dev.cordillera.web;

import dev.cordillera.market.Market;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.contract.Contract;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.PriceResult;
import dev.cordillera.service.Rehearsal;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.service.Specimen;
import dev.cordillera.web.json.StrictReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import tools.jackson.core.type.TypeReference;
import org.springframework.stereotype.Component;

/** Warms the engine and the JSON path. Spring reports readiness only once this has returned. */
@Component
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final Type REQUEST = new TypeReference<PriceRequest<Contract>>() {}.getType();

    private final Rehearsal rehearsal;
    private final StrictReader reader;
    private final Duration allowed;

    WarmUp(Rehearsal rehearsal, StrictReader reader, CordilleraProperties properties) {
        this.rehearsal = rehearsal;
        this.reader = reader;
        this.allowed = properties.warmUp();
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (Simd.fullSpeed()) {
            LOG.info("{}", Simd.description());
        } else {
            LOG.warn("{}", Simd.description());
        }
        if (!allowed.isZero()) {
            LOG.info("Warmed up on {} prices", rehearsal.run(allowed, this::roundTrip));
        }
    }

    private void roundTrip(Specimen specimen, PriceResult answer) {
        byte[] request = WireWriter.write(new Request(specimen.contract(), specimen.market().market(), answer.model(), answer.method()));
        reader.read(new ByteArrayInputStream(request), request.length, REQUEST);
        WireWriter.write(answer);
    }

    private record Request(Contract contract, Market market, ModelSpec model, MethodSpec method) {}
}
