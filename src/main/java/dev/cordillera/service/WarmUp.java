package dev.cordillera.service;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.PricingObserver;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.samples.SampleTrades;
import dev.cordillera.failure.Failure;
import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.pricing.engine.Engine;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/**
 * Prices typical trades before the service reports readiness, which Spring does once {@link #run} has returned. Vector code is
 * slower than plain code until the optimising compiler has seen it. The trades go through a facade of their own, so no
 * meter, log or cache hears of them.
 */
@Component
class WarmUp implements InitializingBean, ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    /** The compiler has finished when it works for less than this fraction of a round. */
    private static final double QUIET = 0.1;

    private final PricingFacade facade;
    private final Duration allowed;
    private CompletableFuture<Void> done = CompletableFuture.completedFuture(null);

    WarmUp(Engine engine, CordilleraProperties properties) {
        this.facade = new PricingFacade(engine, FitSource.UNCACHED, PricingObserver.NONE);
        this.allowed = properties.warmUp();
    }

    /** The drill runs beside the rest of the start, which leaves a core and the optimising compiler mostly idle. */
    @Override
    public void afterPropertiesSet() {
        LOG.atLevel(Simd.fullSpeed() ? Level.INFO : Level.WARN).log("{}", Simd.description());
        if (!allowed.isZero()) {
            done = CompletableFuture.runAsync(this::warmUp, work -> {
                Thread thread = new Thread(work, "warm-up");
                thread.setDaemon(true);
                thread.start();
            });
        }
    }

    @Override
    public void run(ApplicationArguments arguments) {
        done.join();
    }

    private void warmUp() {
        long start = System.nanoTime();
        boolean quiet = drill(Deadline.after(allowed));
        LOG.info(
                "Warmed up in {} ms, until {}",
                (System.nanoTime() - start) / 1_000_000,
                quiet ? "the compiler fell quiet" : "cordillera.warm-up ran out");
    }

    /** Runs rounds of the trades until the compiler has little left to do, and says whether that happened in time. */
    private boolean drill(Deadline deadline) {
        Execution execution = new Execution(deadline::check, Runnable::run, 1);
        List<Trade> trades = SampleTrades.forWarmUp();
        PreparedMarket market = SampleTrades.basketMarket();
        try {
            while (true) {
                long began = System.nanoTime();
                long compiled = compilerNanos();
                for (Trade trade : trades) {
                    deadline.check();
                    price(trade, market, execution);
                }
                if (compilerNanos() - compiled < QUIET * (double) (System.nanoTime() - began)) {
                    return true;
                }
            }
        } catch (Failure outOfTime) {
            return false;
        }
    }

    private void price(Trade trade, PreparedMarket market, Execution execution) {
        try {
            facade.price(trade, market, execution);
        } catch (Failure failure) {
            if (!failure.repeatable()) {
                throw failure;
            }
            LOG.debug("The warm-up leaves out a {}: {}", trade.contract().type(), failure.getMessage());
        }
    }

    private static long compilerNanos() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? 1_000_000 * compiler.getTotalCompilationTime()
                : 0;
    }
}
