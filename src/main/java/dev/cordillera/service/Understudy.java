package dev.cordillera.service;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Market;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.calibration.CalibrationResult;
import dev.cordillera.service.calibration.CalibrationService;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * A second set of the services, with lanes, meters, a log and a cache that nobody else sees. It runs the very code that a
 * caller's request will, so the compiler meets nothing new when that arrives.
 */
public final class Understudy implements AutoCloseable {
    /** The most that one answer may take from the others. */
    private static final Duration DEADLINE = Duration.ofMillis(400);

    private final ComputeScheduler compute;
    private final CalibrationService calibrations;
    private final PricingService pricing;

    public Understudy(Engine engine, CordilleraProperties properties) {
        ServiceMetrics metrics = new ServiceMetrics(new SimpleMeterRegistry());
        compute = new ComputeScheduler(properties.withDeadline(DEADLINE), metrics);
        calibrations = CalibrationService.inMemory(properties, compute, metrics);
        pricing = new PricingService(engine, compute, metrics, calibrations, new ValuationLog(unheard()));
    }

    /** Formats each line as the service's own log would, and drops it. */
    private static Logger unheard() {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(MDC.getMDCAdapter());
        Logger log = context.getLogger("understudy");
        if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root
                && root.getAppender("CONSOLE") instanceof OutputStreamAppender<ILoggingEvent> console) {
            OutputStreamAppender<ILoggingEvent> nowhere = new OutputStreamAppender<>();
            nowhere.setContext(context);
            nowhere.setEncoder(console.getEncoder());
            nowhere.setOutputStream(OutputStream.nullOutputStream());
            nowhere.start();
            log.addAppender(nowhere);
        }
        return log;
    }

    /** Empty if the trade is refused or slow. */
    public Optional<PriceResult> price(Trade trade, Market market) {
        return unlessRefused(() -> pricing.price(trade, market, Caller.INTERNAL));
    }

    /** Empty if the fit is slow. What ran has been rehearsed, and the next one gets further. */
    public Optional<CalibrationResult> fit(Market market, String family) {
        return unlessRefused(
                () -> calibrations.calibrate(market, null, new FitToQuotes(family, null, null, null), Caller.INTERNAL));
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Failure refusedOrOutOfTime) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        calibrations.close();
        compute.close();
    }
}
