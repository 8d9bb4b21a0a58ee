package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.market.Market;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.PriceResult;
import dev.cordillera.service.Rehearsal;
import dev.cordillera.service.Specimen;
import dev.cordillera.web.json.StrictReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/** Warms the engine and the JSON path. Spring reports readiness only once this has returned. */
@Component
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final Type REQUEST = new TypeReference<PriceRequest<Contract>>() {}.getType();

    private final Rehearsal rehearsal;
    /** Not the routes' reader, whose limit on a body may be below a specimen's size. */
    private final StrictReader reader = new StrictReader(Integer.MAX_VALUE, (union, type) -> Optional.empty());

    private final Duration allowed;

    WarmUp(Rehearsal rehearsal, CordilleraProperties properties) {
        this.rehearsal = rehearsal;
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
        byte[] request = WireWriter.write(
                new Request(specimen.contract(), specimen.market().market(), answer.model(), answer.method()));
        reader.read(new ByteArrayInputStream(request), request.length, REQUEST);
        WireWriter.write(answer);
    }

    private record Request(Contract contract, Market market, ModelSpec model, MethodSpec method) {}
}
