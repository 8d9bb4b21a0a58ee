package dev.cordillera.fuzz;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.contract.Contract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.PricingObserver;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.web.CalibrationRequest;
import dev.cordillera.web.PriceRequest;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.Optional;
import tools.jackson.core.type.TypeReference;

/** Any bytes, as a price or a calibration, are refused or get as far as the computation's first checkpoint. */
public final class JsonTarget {
    private static final Type PRICE = new TypeReference<PriceRequest<Contract>>() {}.getType();
    private static final StrictJsonReader READER = new StrictJsonReader(1 << 20, (union, type) -> Optional.empty());
    private static final PricingFacade FACADE =
            new PricingFacade(new Engine(WorkLimits.DEFAULT), FitSource.UNCACHED, PricingObserver.NONE);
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
        if (request.market() != null) {
            WireWriter.write(FACADE.price(request.trade(), PreparedMarket.of(request.market()), BRIEF)
                    .result());
        }
    }

    private static void fit(CalibrationRequest request) {
        if (request.market() == null) {
            return;
        }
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
