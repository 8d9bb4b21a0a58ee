package dev.cordillera.model.variancegamma;

import dev.cordillera.model.basket.BasketTails;
import dev.cordillera.model.basket.CorrelationLoadings;
import dev.cordillera.model.basket.CorrelationMatrix;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentBasedTails;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact steps of Variance Gamma assets, as Brownian motions on gamma clocks. Asset j moves by {@code theta nu G + sigma
 * sqrt(nu) W(G)}, where G is a standard gamma process of rate {@code 1 / nu}. In Wang's model, a part of G of rate
 * {@code 1 / commonNu} is one clock for all the assets, and their motions on that part are correlated.
 *
 * @param common the common clock; none for independent assets
 */
public record GammaClockPaths(
        List<VarianceGammaLaw> laws, @Nullable CommonClock common) implements DriftablePaths {
    /** An asset's own clock is dropped below this rate, which is rounding error when nu equals commonNu. */
    private static final double MIN_OWN_RATE = 1e-12;

    /**
     * The clock that all assets share.
     *
     * @param nu at least each asset's
     */
    public record CommonClock(double nu, CorrelationMatrix correlation) {
        public CommonClock {
            nu = Math.max(nu, VarianceGammaLaw.MIN_NU);
        }

        double rate() {
            return 1 / nu;
        }
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return List.of();
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        List<VarianceGammaProcess> processes = laws.stream()
                .<VarianceGammaProcess>map(VarianceGammaProcess.LevyProcess::new)
                .toList();
        return onGrid(grid, scheme).decorated(stepper -> new DriftedJumpStepper(stepper, grid, processes, drifts));
    }

    @Override
    public TailDiagnostics tails() {
        return new BasketTails(
                laws.stream()
                        .<TailDiagnostics>map(law -> MomentBasedTails.of(new VarianceGammaProcess.LevyProcess(law)))
                        .toList(),
                common == null ? 0 : 1);
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return IntStream.range(0, laws.size())
                .mapToObj(j -> new VarianceGammaProcess.LevyProcess(laws.get(j))
                        .expectedJumps(from, to)
                        .onAsset(j))
                .toList();
    }

    /** The shape per year of an asset's own clock. */
    public double ownRate(int asset) {
        return 1 / laws.get(asset).nu() - (common == null ? 0 : common.rate());
    }

    /** The same paths on the same random numbers, without the moves on the assets' own clocks. */
    public Simulable withoutOwnClocks() {
        return new CommonClockOnlyPaths(this);
    }

    private record CommonClockOnlyPaths(GammaClockPaths whole) implements Simulable {
        @Override
        public double stepsPerYear(double horizonYears) {
            return 0;
        }

        @Override
        public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
            return whole.onGrid(grid, false);
        }

        @Override
        public TailDiagnostics tails() {
            return whole.tails();
        }
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, true);
    }

    private DiscretisedModel onGrid(TimeGrid grid, boolean ownClocks) {
        int size = laws.size();
        BridgeSchedule bridge = GammaBridgePlan.bridge(grid, size + 1);
        QuantileTableCache tables = new QuantileTableCache();
        int commonSources = common == null ? 0 : size + 1;
        List<Supplier<ClockComponent>> parts = new ArrayList<>();
        if (common != null) {
            GammaBridgePlan plan = new GammaBridgePlan(grid, bridge, common.rate(), tables);
            CorrelationLoadings loadings = new CorrelationLoadings(common.correlation());
            parts.add(() -> new CommonClockComponent(new SubordinatedBrownianMotion(plan, size, 0), loadings));
        }
        for (int j = 0; j < size; j++) {
            int asset = j;
            double rate = ownRate(j);
            if (ownClocks && rate > MIN_OWN_RATE) {
                GammaBridgePlan plan = new GammaBridgePlan(grid, bridge, rate, tables);
                parts.add(() -> new OwnClockComponent(
                        new SubordinatedBrownianMotion(plan, 1, commonSources + 2 * asset), asset));
            }
        }
        return new DiscretisedModel(
                0,
                0,
                commonSources + 2 * size,
                () -> new GammaClockStepper(
                        laws, grid, parts.stream().map(Supplier::get).toList()));
    }

    /** A gamma clock, and its contribution to the log returns of the assets that run on it. */
    private interface ClockComponent {
        SubordinatedBrownianMotion motion();

        void move(List<VarianceGammaLaw> laws, AssetPaths[] assets);
    }

    private record OwnClockComponent(SubordinatedBrownianMotion motion, int asset) implements ClockComponent {
        @Override
        public void move(List<VarianceGammaLaw> laws, AssetPaths[] assets) {
            add(assets[asset].logReturn(), laws.get(asset), motion.clock(), motion.motion(0));
        }
    }

    private record CommonClockComponent(
            SubordinatedBrownianMotion motion, CorrelationLoadings loadings, double[][] independent, double[] mixed)
            implements ClockComponent {
        CommonClockComponent(SubordinatedBrownianMotion motion, CorrelationLoadings loadings) {
            this(motion, loadings, new double[loadings.size()][], PathRows.create());
        }

        @Override
        public void move(List<VarianceGammaLaw> laws, AssetPaths[] assets) {
            for (int j = 0; j < assets.length; j++) {
                independent[j] = motion.motion(j);
            }
            for (int j = 0; j < assets.length; j++) {
                loadings.correlate(j, independent, mixed);
                add(assets[j].logReturn(), laws.get(j), motion.clock(), mixed);
            }
        }
    }

    private static void add(double[] logReturn, VarianceGammaLaw law, double[] clock, double[] motion) {
        double drift = law.theta() * law.nu();
        double volatility = law.sigma() * Math.sqrt(law.nu());
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] += drift * clock[p] + volatility * motion[p];
        }
    }

    private static final class GammaClockStepper implements Stepper {
        private final List<VarianceGammaLaw> laws;
        private final TimeGrid grid;
        private final ClockComponent[] parts;
        private final double[] corrections;

        GammaClockStepper(List<VarianceGammaLaw> laws, TimeGrid grid, List<ClockComponent> parts) {
            this.laws = laws;
            this.grid = grid;
            this.parts = parts.toArray(ClockComponent[]::new);
            this.corrections = laws.stream()
                    .mapToDouble(VarianceGammaLaw::martingaleCorrection)
                    .toArray();
        }

        @Override
        public void reset(AssetPaths[] assets) {
            for (ClockComponent part : parts) {
                part.motion().reset();
            }
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            for (ClockComponent part : parts) {
                part.motion().advance(step, shocks);
                part.move(laws, assets);
            }
            for (int j = 0; j < assets.length; j++) {
                double[] logReturn = assets[j].logReturn();
                PathRows.affine(logReturn, 1, logReturn, corrections[j] * grid.length(step));
            }
        }
    }
}
