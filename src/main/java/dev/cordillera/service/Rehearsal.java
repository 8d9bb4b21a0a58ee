package dev.cordillera.service;

import dev.cordillera.failure.Failure;
import dev.cordillera.market.Tagged;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.Heston;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.service.calibration.CalibrationService;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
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
    /** The most that one price may take from the others. */
    private static final Duration TURN = Duration.ofMillis(60);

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

    /**
     * Rehearses for about the time allowed.
     *
     * @param priced is given each specimen with its answer
     * @return how many prices were finished
     */
    public int run(Duration allowed, BiConsumer<Specimen, PriceResult> priced) {
        long start = System.nanoTime();
        ExchangeCalendar.codes().forEach(code -> ExchangeCalendar.of(code).isOpen(LocalDate.of(2026, 1, 2)));
        drillKernels(start + allowed.toNanos() / 4);
        long end = start + allowed.toNanos();
        List<Specimen> specimens = mostUsedFirst();
        int prices = 0;
        for (int i = 0; System.nanoTime() - end < 0; i++) {
            Specimen specimen = specimens.get(i % specimens.size());
            // Simulation is what gains most from warmth, so it runs even where AUTO would not choose it.
            for (MethodSpec method : List.of(Auto.DEFAULT, MonteCarlo.toTolerance(null))) {
                Optional<PriceResult> result = price(specimen, method);
                result.ifPresent(answer -> priced.accept(specimen, answer));
                prices += result.isPresent() ? 1 : 0;
            }
        }
        return prices;
    }

    /** Heston and Black-Scholes on each kind of contract, each other model once, and then the rest, as far as time allows. */
    private static List<Specimen> mostUsedFirst() {
        List<String> favourites = List.of(Tagged.typeOf(Heston.class), Tagged.typeOf(BlackScholes.class));
        Set<String> seen = new HashSet<>();
        List<Specimen> first = new ArrayList<>();
        List<Specimen> rest = new ArrayList<>();
        for (Specimen specimen : Specimens.all()) {
            String model = specimen.assetModel().type();
            boolean fresh = seen.add(
                    favourites.contains(model) ? model + specimen.contract().type() : model);
            (fresh ? first : rest).add(specimen);
        }
        first.sort(
                Comparator.comparing(specimen -> !specimen.assetModel().type().equals(favourites.get(0))));
        first.addAll(rest);
        return first;
    }

    private Optional<PriceResult> price(Specimen specimen, MethodSpec method) {
        try {
            return Optional.of(pricing.price(specimen.trade(method), specimen.market(), compute.execution(TURN)));
        } catch (Failure refusedOrOutOfTime) {
            return Optional.empty();
        }
    }

    private static void drillKernels(long end) {
        Kernels kernels = Simd.KERNELS;
        double[] uniform = new double[KERNEL_ROWS];
        double[] normal = new double[KERNEL_ROWS];
        double[] first = new double[KERNEL_ROWS];
        double[] second = new double[KERNEL_ROWS];
        int[] indices = new int[KERNEL_ROWS];
        for (int round = 0; round < KERNEL_ROUNDS && System.nanoTime() - end < 0; round++) {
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
