package dev.cordillera.service;

import dev.cordillera.market.Market;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.Heston;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.GreekName;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.springframework.stereotype.Component;

/**
 * Chooses what to run, and for how long, until the optimising compiler has seen the hot code: the Vector API is slower
 * than plain code until then.
 */
@Component
public class WarmUpDrill {
    private static final int KERNEL_ROWS = 64;
    private static final int KERNEL_ROUNDS = 20_000;
    /** A cheap price is repeated for this long, since code is compiled by how often it runs. */
    private static final Duration TURN = Duration.ofMillis(12);

    /** A fit is long and its code is large, so it gets several turns in a round. */
    private static final int FIT_TURNS = 16;
    /** The web frameworks run once a request, and need some 6,000 of them to leave the compiler's profiling tier. */
    private static final int CHEAP_TURNS = 32;
    /** Callers who do not wait for readiness have the processors to themselves, until they have been away this long. */
    private static final Duration CALLERS_GONE = Duration.ofMillis(200);
    /** The compiler is done when it works for less than this part of a round. */
    private static final double QUIET = 0.1;

    /** Any tolerance is met at once, so that a simulation runs its least paths. */
    private static final MethodSpec LOOSE = new Auto(1e6);

    private static final MethodSpec SIMULATED = MonteCarlo.toTolerance(1e6);
    private static final List<GreekName> GREEKS = List.of(GreekName.DELTA, GreekName.GAMMA, GreekName.VEGA);

    private final ComputeScheduler compute;
    private int fits;

    WarmUpDrill(ComputeScheduler compute) {
        this.compute = compute;
    }

    /** Where the work is sent. It should end in an {@link Understudy}. */
    public interface Stage {
        void price(Trade trade, Market market);

        void fit(Market market, String family);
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
        List<SampleTrade> samples = SampleTrades.all();
        for (Runnable part : once(samples, stage)) {
            if (mayRunBefore(start + allowed.toNanos() / 3)) {
                part.run();
            }
        }
        List<Runnable> round = round(samples, stage);
        while (before(end)) {
            long began = System.nanoTime();
            long compiled = compilerNanos();
            for (Runnable part : round) {
                long turnEnd = System.nanoTime() + TURN.toNanos();
                while (mayRunBefore(end)) {
                    part.run();
                    if (!before(turnEnd)) {
                        break;
                    }
                }
            }
            if (before(end) && compilerNanos() - compiled < QUIET * (double) (System.nanoTime() - began)) {
                return true;
            }
        }
        return false;
    }

    /** Greeks under the most used models, and then a price and a simulation under each of the others. */
    private static List<Runnable> once(List<SampleTrade> samples, Stage stage) {
        List<Runnable> parts = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (SampleTrade sample : samples) {
            if (seen.add(sample.assetModel().type())) {
                List<GreekName> greeks = mostUsed(sample.assetModel()) ? GREEKS : List.of();
                Market market = sample.market().market();
                parts.add(() -> stage.price(sample.trade(LOOSE, greeks), market));
                parts.add(() -> stage.price(sample.trade(SIMULATED, greeks), market));
            }
        }
        return parts;
    }

    /** Heston on each contract; Black-Scholes on each type of contract; the first of those, a formula, many times; and fits. */
    private List<Runnable> round(List<SampleTrade> samples, Stage stage) {
        List<Runnable> parts = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (SampleTrade sample : samples) {
            AssetModel model = sample.assetModel();
            boolean heston = model instanceof Heston;
            boolean basket = sample.dependence() != null;
            String kind = basket && heston ? "" : sample.contract().type() + (heston ? sample.variant() : "");
            if (mostUsed(model) && seen.add(model.type() + kind)) {
                Market market = SampleTrades.unquoted(sample.market().market());
                parts.add(() -> stage.price(sample.trade(LOOSE, List.of()), market));
            }
        }
        parts.addAll(Collections.nCopies(CHEAP_TURNS, parts.get(0)));
        for (int turn = 0; turn < FIT_TURNS; turn++) {
            parts.add(() -> stage.fit(SampleTrades.quoted(fits++), TaggedUnionMember.typeOf(Heston.class)));
        }
        return parts;
    }

    private static boolean mostUsed(AssetModel model) {
        return model instanceof Heston || model instanceof BlackScholes;
    }

    /** Waits for callers to leave, and says whether there is still time. */
    private boolean mayRunBefore(long end) {
        while (before(end) && compute.inUse(CALLERS_GONE)) {
            LockSupport.parkNanos(TURN.toNanos());
        }
        return before(end);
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
