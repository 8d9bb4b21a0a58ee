package dev.cordillera.service;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Market;
import dev.cordillera.market.Tagged;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.GreekName;
import dev.cordillera.service.calibration.CalibrationService;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.helpers.NOPLogger;
import org.springframework.stereotype.Component;

/**
 * Runs the hot code until the optimising compiler has seen it: the Vector API is slower than plain code until then. It
 * leaves no trace in the metrics, the log or the cache.
 */
@Component
public class Rehearsal {
    private static final int KERNEL_ROWS = 64;
    private static final int KERNEL_ROUNDS = 20_000;
    /** A cheap price is repeated for this long, since code is compiled by how often it runs. */
    private static final Duration TURN = Duration.ofMillis(12);

    /** The most that one price may take from the others. */
    private static final Duration LONGEST = Duration.ofMillis(400);

    /** The compiler is done when it works for less than this part of a round. */
    private static final double QUIET = 0.1;

    /** Any tolerance is met at once, so that a simulation runs its least paths. */
    private static final MethodSpec LOOSE = new Auto(1e6);

    private static final MethodSpec SIMULATED = MonteCarlo.toTolerance(1e6);
    private static final List<GreekName> GREEKS = List.of(GreekName.DELTA, GreekName.GAMMA, GreekName.VEGA);

    private final Compute compute;
    private final PricingService pricing;

    Rehearsal(Engine engine, Compute compute, CalibrationService calibrations) {
        this.compute = compute;
        this.pricing = new PricingService(
                engine,
                compute,
                new Metrics(new SimpleMeterRegistry()),
                calibrations,
                new ValuationLog(NOPLogger.NOP_LOGGER));
    }

    /** Where a rehearsed trade is priced. It should end in {@link #price}. */
    public interface Stage {
        void price(Trade trade, Market market);
    }

    /**
     * Rehearses every model once, and then the most used ones in rounds, until the compiler has little left to do. Rare
     * models come first, since code that meets a new one is compiled again.
     *
     * @return whether that point was reached within the time allowed
     */
    public boolean run(Duration allowed, Stage stage) {
        long start = System.nanoTime();
        long end = start + allowed.toNanos();
        ExchangeCalendar.codes().forEach(code -> ExchangeCalendar.of(code).isOpen(LocalDate.of(2026, 1, 2)));
        drillKernels(start + allowed.toNanos() / 8);
        List<Specimen> specimens = Specimens.all();
        Set<String> seen = new HashSet<>();
        for (Specimen specimen : specimens) {
            if (before(start + allowed.toNanos() / 3)
                    && seen.add(specimen.assetModel().type())) {
                stage.price(specimen.trade(LOOSE, List.of()), specimen.market().market());
                stage.price(
                        specimen.trade(SIMULATED, List.of()), specimen.market().market());
            }
        }
        List<Runnable> round = round(specimens, stage);
        while (before(end)) {
            long began = System.nanoTime();
            long compiled = compilerNanos();
            for (Runnable part : round) {
                long turnEnd = System.nanoTime() + TURN.toNanos();
                while (before(end) && before(turnEnd)) {
                    part.run();
                }
            }
            if (before(end) && compilerNanos() - compiled < QUIET * (double) (System.nanoTime() - began)) {
                return true;
            }
        }
        return false;
    }

    /** Heston on each contract; Black-Scholes on each type of contract; Greeks; and a fit. */
    private List<Runnable> round(List<Specimen> specimens, Stage stage) {
        List<Runnable> parts = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Specimen specimen : specimens) {
            AssetModel model = specimen.assetModel();
            boolean heston = model instanceof Heston;
            boolean basket = specimen.dependence() != null;
            String kind = basket && heston ? "" : specimen.contract().type() + (heston ? specimen.variant() : "");
            if ((heston || model instanceof BlackScholes) && seen.add(model.type() + kind)) {
                Market market = specimen.market().market();
                parts.add(() -> stage.price(specimen.trade(LOOSE, List.of()), market));
                if (seen.add(model.type() + basket)) {
                    parts.add(() -> stage.price(specimen.trade(SIMULATED, GREEKS), market));
                    parts.add(() -> stage.price(specimen.trade(LOOSE, GREEKS), market));
                }
            }
        }
        Underlying quoted = specimens.get(0).market().state().underlying(null, "");
        parts.add(() -> fit(quoted));
        return parts;
    }

    /** Prices a trade with no trace; none if it is refused or slow. */
    public Optional<PriceResult> price(Trade trade, Market market) {
        try {
            return Optional.of(pricing.price(trade, PreparedMarket.of(market), compute.execution(LONGEST)));
        } catch (Failure refusedOrOutOfTime) {
            return Optional.empty();
        }
    }

    private void fit(Underlying quoted) {
        try {
            Calibrator.fit(
                    quoted, new FitToQuotes(Tagged.typeOf(Heston.class), null, null, null), compute.execution(LONGEST));
        } catch (DeadlineExceeded stillCold) {
            // What ran has been rehearsed, and the next round gets further.
        }
    }

    private static boolean before(long nanoTime) {
        return System.nanoTime() - nanoTime < 0;
    }

    private static long compilerNanos() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? 1_000_000 * compiler.getTotalCompilationTime()
                : 0;
    }

    private static void drillKernels(long end) {
        Kernels kernels = Simd.KERNELS;
        double[] uniform = new double[KERNEL_ROWS];
        double[] normal = new double[KERNEL_ROWS];
        double[] first = new double[KERNEL_ROWS];
        double[] second = new double[KERNEL_ROWS];
        int[] indices = new int[KERNEL_ROWS];
        for (int round = 0; round < KERNEL_ROUNDS && before(end); round++) {
            kernels.hashedUniforms(round, uniform, KERNEL_ROWS);
            kernels.inverseNormal(uniform, normal, KERNEL_ROWS);
            kernels.exp(normal, first, KERNEL_ROWS);
            kernels.log(uniform, first, KERNEL_ROWS);
            kernels.sinCos(normal, first, second, KERNEL_ROWS);
            kernels.atan2(normal, second, first, KERNEL_ROWS);
            kernels.normalCdf(normal, first, KERNEL_ROWS);
            kernels.logNormalTail(normal, first, KERNEL_ROWS);
            kernels.indicesAbove(normal, 0, indices, KERNEL_ROWS);
            kernels.addByLane(normal, second, KERNEL_ROWS);
            kernels.dot(normal, uniform, KERNEL_ROWS);
        }
    }
}
