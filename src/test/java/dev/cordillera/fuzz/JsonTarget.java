package dev.cordillera.fuzz;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.web.CalibrationRequest;
import dev.cordillera.web.PriceRequest;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.type.TypeReference;

/** Any bytes, as a price or a calibration, are refused or get as far as the computation's first checkpoint. */
public final class JsonTarget {
    private static final Type PRICE = new TypeReference<PriceRequest<PayoffContract>>() {}.getType();
    private static final StrictJsonReader READER = new StrictJsonReader(1 << 20, (union, type) -> Optional.empty());
    private static final Engine ENGINE = new Engine(WorkLimits.DEFAULT);
    private static final Execution BRIEF = new Execution(
            () -> {
                throw new DeadlineExceeded("far enough");
            },
            Runnable::run,
            1);

    private JsonTarget() {}

    public static void fuzzerTestOneInput(byte[] body) {
        ExpectedRefusals.only(() -> price((PriceRequest<?>) read(body, PRICE)));
        ExpectedRefusals.only(() -> fit((CalibrationRequest) read(body, CalibrationRequest.class)));
    }

    private static Object read(byte[] body, Type type) {
        return READER.read(new ByteArrayInputStream(body), -1, type);
    }

    private static void price(PriceRequest<?> request) {
        MarketState market = PreparedMarket.of(request.market()).state();
        String model = new String(WireWriter.write(request.model()), StandardCharsets.UTF_8);
        // The service resolves these before the engine sees them.
        if (!model.contains("FIT_TO_QUOTES") && !model.contains("CALIBRATED")) {
            MethodSpec method = Objects.requireNonNullElse(request.method(), Auto.DEFAULT);
            WireWriter.write(ENGINE.price((PayoffContract) request.contract(), market, request.model(), method, BRIEF)
                    .analytics());
        }
    }

    private static void fit(CalibrationRequest request) {
        Calibrator.fit(
                MarketState.of(request.market()).underlying(request.underlying(), "/underlying"),
                new FitToQuotes(
                        request.family(),
                        request.objective(),
                        request.fixedParameters(),
                        request.volatilityOfVolatility()),
                BRIEF);
    }
}
