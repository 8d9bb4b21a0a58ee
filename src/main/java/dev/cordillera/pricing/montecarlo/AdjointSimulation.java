package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.UndriftedDynamics;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.payoff.JumpKernels;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.PayoffProgram;
import dev.cordillera.payoff.StraightLineProgram;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.LinearisedMean;
import dev.cordillera.pricing.NoAdjoint;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.montecarlo.adjoint.AdjointBlockRunner;
import dev.cordillera.pricing.montecarlo.adjoint.PathGradient;
import dev.cordillera.pricing.montecarlo.adjoint.PathGradient.SimulationCoefficients;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import dev.cordillera.pricing.montecarlo.controls.PayoffControls;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The gradient of a frozen plan's mean. Four runs make it, each on one thread: the leading paths; the rest; the leading paths on the probe's grid, for
 * the bias of the steps; and those paths with wider kernels, for the bias of smoothing.
 */
final class AdjointSimulation implements LinearisedMean {
    /** Instructions in an unrolled payoff. Each takes up to 400 bytes in each run. */
    private static final int MOST_INSTRUCTIONS = 100_000;

    /** The numbers that a model's steps read. Each takes up to 150 bytes in each run. A surface has 5,000 to 20,000, and a leverage function as many again. */
    private static final int MOST_COEFFICIENTS = 250_000;

    /** A finer probe costs two paths for one, so it runs on one path in so many: for a continuous payoff, more if the price's needed more. */
    private static final int PATHS_PER_FINER_PATH = 8;

    private static final int SMOOTHED_PATHS_PER_FINER_PATH = 4;

    /** About the time of the cheapest path-step, forwards and backwards. */
    private static final double LEAST_SECONDS_PER_STEP = 5e-9;

    private static final double WIDENING = 2;

    /** A bias of second order is a third of the gap to kernels twice as wide. It is counted at a little more, for the terms of first order. */
    private static final double SMOOTHING_BIAS_PER_GAP = 0.4;

    /**
     * The leverage's response to a move is a mean over its particles, as a Greek is over the paths. Against calibrations on four times as many, one particle
     * had about a third of the noise of one path.
     */
    private static final double PARTICLE_NOISE = 0.5;

    // The runs, longest first.
    private static final int REST = 0;
    private static final int LEADING = 1;
    private static final int PROBE = 2;
    private static final int WIDE = 3;

    private final FrozenMonteCarloPlan plan;
    private final PathPreparation preparation;
    private final PricingProblem basePayoff;
    private final double[] controlCoefficients;
    private final GridProblem priced;
    private final @Nullable GridProblem probed;
    private final PathGradient[] gradients = new PathGradient[WIDE + 1];

    /** A payoff and a model on one of the two grids. */
    private record GridProblem(
            Function<Timeline, TimeGrid> grids,
            TimeGrid grid,
            ReversibleModel model,
            CompiledPayoff payoff,
            SimulationCoefficients coefficients) {}

    /** A payoff less its controls, and whether their means come from the model. */
    @SuppressWarnings("ArrayRecordComponent")
    private record CompiledPayoff(
            double[] observedYears, StraightLineProgram program, double[] coefficients, boolean readsModel) {}

    private AdjointSimulation(FrozenMonteCarloPlan plan, PricingProblem paths, PricingProblem payoff) {
        this.plan = plan;
        this.basePayoff = payoff;
        preparation = plan.settings().preparation().holdingLeverage(plan.hasUnstableLeverage(paths));
        // A quanto's controls run on a second copy of the paths.
        controlCoefficients = paths.dynamics().find(UndriftedDynamics.class).isPresent()
                ? new double[0]
                : plan.unhedgedCoefficients();
        priced = onGrid(plan.stepping()::priceGrid, paths, payoff, null);
        probed = plan.stepping().probe() == TimeStepping.BiasProbe.NONE
                ? null
                : onGrid(plan.stepping()::probeGrid, paths, payoff, priced.payoff);
    }

    static LinearisedMean run(FrozenMonteCarloPlan plan, PricingProblem paths, PricingProblem payoff, double mean) {
        if (plan.settings().scheme() != Scheme.ACCURATE) {
            throw new NoAdjoint("only the scheme ACCURATE runs backwards");
        }
        long steps = (long) plan.assets() * plan.stepping().priceSteps();
        if (steps > MOST_ASSET_STEPS) {
            throw new NoAdjoint("a path has " + steps + " steps over all its assets, and the limit for adjoints is "
                    + MOST_ASSET_STEPS);
        }
        AdjointSimulation simulation = new AdjointSimulation(plan, paths, payoff);
        long coefficients = simulation.priced.coefficients.model().stream()
                .mapToLong(each -> each.length)
                .sum();
        if (coefficients > MOST_COEFFICIENTS) {
            throw new NoAdjoint("the model's steps read " + coefficients + " numbers, and the limit for adjoints is "
                    + MOST_COEFFICIENTS);
        }
        paths.execution().expect(LEAST_SECONDS_PER_STEP * plan.work());
        simulation.run(mean, paths.execution());
        return simulation;
    }

    private GridProblem onGrid(
            Function<Timeline, TimeGrid> grids,
            PricingProblem paths,
            PricingProblem payoff,
            @Nullable CompiledPayoff known) {
        TimeGrid grid = grid(grids, paths);
        ReversibleModel model = model(grid, paths);
        CompiledPayoff compiled = compile(grid(grids, payoff), payoff.withDynamics(paths.dynamics()), known);
        return new GridProblem(
                grids,
                grid,
                model,
                compiled,
                new SimulationCoefficients(model.coefficients().get(), compiled.coefficients));
    }

    private TimeGrid grid(Function<Timeline, TimeGrid> grids, PricingProblem problem) {
        if (!(problem.payoff() instanceof PathPayoff) || problem.payoff() instanceof PathEstimator) {
            throw new NoAdjoint("the payoff is not a graph on the paths of prices");
        }
        Timeline timeline = SimulatedPayoff.timeline(problem);
        if (!timeline.sharesStepsWith(plan.timeline())) {
            throw changedForm();
        }
        return grids.apply(timeline);
    }

    private ReversibleModel model(TimeGrid grid, PricingProblem problem) {
        return problem.dynamics()
                .find(Simulable.class)
                .flatMap(paths -> paths.reversible(grid, preparation))
                .orElseThrow(() -> new NoAdjoint("this model's paths do not run backwards"));
    }

    private CompiledPayoff compile(TimeGrid grid, PricingProblem problem, @Nullable CompiledPayoff known) {
        double[] years = grid.observedYears();
        if (known != null && Arrays.equals(years, known.observedYears)) {
            return known;
        }
        ModelExpectations expectations = new ModelExpectations(
                        problem,
                        plan.quickPricer(),
                        controlCoefficients.length > 0,
                        plan.settings().preparation())
                .forAdjoints();
        PayoffProgram program = PayoffControls.graphOf((PathPayoff) problem.payoff(), expectations)
                .controlled(years, controlCoefficients)
                .orElseThrow(AdjointSimulation::changedForm);
        if (program.length() > MOST_INSTRUCTIONS) {
            throw new NoAdjoint("the payoff takes " + program.length()
                    + " operations on each path, and the limit for adjoints is " + MOST_INSTRUCTIONS);
        }
        StraightLineProgram unrolled = program.straightLine();
        return new CompiledPayoff(years, unrolled, unrolled.coefficients(), expectations.consulted());
    }

    private static NoAdjoint changedForm() {
        return new NoAdjoint("a small move changes the form of the payoff or of the steps, as it does at a kink");
    }

    private void run(double mean, Execution execution) {
        int wanted = plan.paths() / 2;
        if (plan.stepping().probe() == TimeStepping.BiasProbe.FINER) {
            wanted = smoothed()
                    ? plan.paths() / SMOOTHED_PATHS_PER_FINER_PATH
                    : Math.min(Math.max(plan.probePaths(), plan.paths() / PATHS_PER_FINER_PATH), wanted);
        }
        int leading = Math.min(Math.max(Integer.highestOneBit(wanted), PathRows.SIZE), plan.paths());
        JumpKernels kernels = kernels(priced, 1, execution);
        execution.forEach(gradients.length, run -> {
            GridProblem problem = run == PROBE || (run == WIDE && widensOnProbe()) ? probed : priced;
            if (problem != null && (run != WIDE || smoothed())) {
                JumpKernels own = run != WIDE && problem.payoff.equals(priced.payoff)
                        ? kernels
                        : kernels(problem, run == WIDE ? WIDENING : 1, execution);
                gradients[run] = runner(problem, execution)
                        .gradient(
                                problem.payoff.program,
                                own,
                                mean,
                                run == REST ? leading : 0,
                                run == REST ? plan.paths() : leading);
            }
        });
    }

    /** The bias of smoothing is measured on the coarser of the two grids. */
    private boolean widensOnProbe() {
        return plan.stepping().probe() == TimeStepping.BiasProbe.COARSER;
    }

    private JumpKernels kernels(GridProblem problem, double widening, Execution execution) {
        return smoothed()
                ? JumpKernels.of(
                        problem.payoff.program, runner(problem, execution).replay(0), plan.paths(), widening)
                : JumpKernels.NONE;
    }

    private AdjointBlockRunner runner(GridProblem problem, Execution execution) {
        return new AdjointBlockRunner(
                problem.grid,
                problem.model,
                plan.assets(),
                plan.settings()
                        .shocks(problem.grid, problem.model.forwards(), execution)
                        .get(),
                execution);
    }

    @Override
    public boolean smoothed() {
        return priced.payoff.program.jumps();
    }

    @Override
    public boolean kinked() {
        return priced.payoff.program.kinks();
    }

    @Override
    public double particleNoise() {
        return plan.settings().leveraged() && !preparation.holdsLeverage()
                ? PARTICLE_NOISE
                        * Math.sqrt((double) plan.paths()
                                / plan.settings().preparation().particles())
                : 0;
    }

    @Override
    public MeanChange change(PricingProblem paths, @Nullable PricingProblem payoff) {
        PricingProblem bumped = payoff != null ? payoff : priced.payoff.readsModel ? basePayoff : null;
        GridProblem onPrice = bumped(priced, paths, bumped, null);
        double[] weights = gradients[LEADING].weights();
        double[] leading = change(LEADING, priced, onPrice);
        Estimate mean = Estimate.ofReplicates(MathArrays.ebeDivide(
                MathArrays.ebeAdd(leading, change(REST, priced, onPrice)),
                MathArrays.ebeAdd(weights, gradients[REST].weights())));
        GridProblem narrowFrom = priced;
        GridProblem narrowTo = onPrice;
        double[] narrow = leading;
        if (probed != null) {
            GridProblem onProbe = bumped(probed, paths, bumped, onPrice.payoff);
            double[] probe = change(PROBE, probed, onProbe);
            mean = new Estimate(
                    mean.value(),
                    mean.deviations(),
                    gaps(probe, leading, plan.stepping().biasPerGap()),
                    0,
                    0);
            if (widensOnProbe()) {
                narrowFrom = probed;
                narrowTo = onProbe;
                narrow = probe;
            }
        }
        return new MeanChange(
                mean,
                smoothed()
                        ? Estimate.ofReplicates(
                                gaps(change(WIDE, narrowFrom, narrowTo), narrow, SMOOTHING_BIAS_PER_GAP))
                        : Estimate.known(0));
    }

    /** A multiple of each replicate's gap between two runs on the leading paths. */
    private double[] gaps(double[] sums, double[] others, double factor) {
        return MathArrays.scale(
                factor, MathArrays.ebeDivide(MathArrays.ebeSubtract(sums, others), gradients[LEADING].weights()));
    }

    private GridProblem bumped(
            GridProblem base, PricingProblem paths, @Nullable PricingProblem payoff, @Nullable CompiledPayoff known) {
        TimeGrid grid = grid(base.grids, paths);
        ReversibleModel model = model(grid, paths);
        CompiledPayoff compiled = payoff == null
                ? base.payoff
                : compile(grid(base.grids, payoff), payoff.withDynamics(paths.dynamics()), known);
        SimulationCoefficients coefficients =
                new SimulationCoefficients(model.coefficients().get(), compiled.coefficients);
        if (!coefficients.matches(base.coefficients)
                || (payoff != null && !compiled.program.matches(base.payoff.program))) {
            throw changedForm();
        }
        return new GridProblem(base.grids, grid, model, compiled, coefficients);
    }

    private double[] change(int run, GridProblem from, GridProblem to) {
        return gradients[run].change(from.coefficients, to.coefficients);
    }
}
