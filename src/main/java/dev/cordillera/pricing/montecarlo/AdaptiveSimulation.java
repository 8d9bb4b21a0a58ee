package dev.cordillera.pricing.montecarlo;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.UndriftedDynamics;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.GeneralPayoff;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.error.ModelVariants;
import dev.cordillera.pricing.montecarlo.error.MonteCarloEstimator;
import dev.cordillera.pricing.montecarlo.sampling.SimulationSettings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Finds the numbers of paths and time steps that meet a tolerance. The step bias is measured by a probe: some of the
 * same paths on a second grid. Each round doubles the steps, the probe's paths or the paths, whichever causes the most
 * error, until the error is small enough or the next round would exceed the work limit.
 */
final class AdaptiveSimulation {

    /**
     * A measured bias is significant at this many of its standard errors. Half as many will do if the probe cannot
     * grow, or if its noise is already within the tolerance, when a larger probe would cost as much as finer steps.
     */
    private static final double SIGNIFICANT_ERRORS = 4;
    /**
     * The order of convergence is measured only for a bias above this fraction of the error. Below it, three error
     * estimates still cover the bias at the lowest order that schemes show.
     */
    private static final double BIAS_THAT_MATTERS = 0.5;

    /** About the time of the cheapest path-step, so that no simulation is queued as heavier than it is. */
    private static final double LEAST_SECONDS_PER_STEP = 2e-9;

    /** With the paths fixed, a total error up to this multiple of the sampling error is accepted. */
    private static final double FIXED_PATHS_TARGET = 1.5;

    /** A significant bias above this fraction of the target error calls for finer steps. */
    private static final double REFINE_ABOVE_TARGET = 0.6;

    /** The probe grows while the step error exceeds this fraction of the sampling error or of the target. */
    private static final double GROW_PROBE_ABOVE = 0.7;

    /** A step error above this multiple of the sampling error calls for finer steps, significant or not. */
    private static final double STEP_ERROR_DOMINATES = 2;

    /** Halving the steps should leave 0.71 of the probe's noise. If it leaves more than this, more paths are the better cure. */
    private static final double NOISE_CUT = 0.85;

    /** A refined grid must have at least this multiple of the steps; doubling stepsPerYear may add few. */
    private static final double LEAST_REFINEMENT = 1.5;

    /**
     * The share of the work limit that paths on a surface may grow to, since their steps cost more; and the share when the caller states no
     * tolerance, since the default one is often below what the quotes' spreads leave open.
     */
    private static final double SURFACE_WORK = 1.0 / 4;

    private static final double SURFACE_DEFAULT_WORK = 1.0 / 32;

    private final PricingProblem problem;
    private final PathPayoff payoff;

    private final MonteCarlo method;
    private final Simulable dynamics;
    private final Function<PricingProblem, Optional<Estimate>> quickPricer;
    private final Timeline timeline;

    /** The path-steps that it may grow to. */
    private final double mostWork;

    private SimulationSettings settings;
    private int stepsPerYear;
    private int paths;
    private int probePaths;
    /** The paths that have run on the third grid of the present steps. */
    private int orderPaths;

    /** The path-steps of abandoned grids, and of measuring the order. */
    private double overheadWork;

    private long pathsAbandoned;
    private double noiseToBeat = Double.POSITIVE_INFINITY;
    private JointSimulation simulation;

    AdaptiveSimulation(
            PricingProblem problem,
            PathPayoff payoff,
            Simulable dynamics,
            MonteCarlo method,
            Function<PricingProblem, Optional<Estimate>> quickPricer) {
        this.problem = problem;
        this.payoff = payoff;

        this.dynamics = dynamics;
        this.method = method;
        this.settings = SimulationSettings.of(method, problem);
        Require.that(
                method.particles() == null || settings.leveraged(),
                "/method/particles",
                "calibrate a leverage function, and this model has none; remove it");
        this.quickPricer = quickPricer;
        this.timeline = SimulatedPayoff.timeline(problem);
        this.mostWork = (double) problem.limits().pathSteps()
                * (settings.variants().isEmpty()
                        ? 1
                        : method.tolerance() == null ? SURFACE_DEFAULT_WORK : SURFACE_WORK);
        InitialSimulationSize first = InitialSimulationSize.of(timeline, dynamics, method, settings.scheme());
        this.stepsPerYear = first.stepsPerYear();
        this.paths = first.paths();
        this.probePaths = first.probePaths();
        TimeStepping stepping = first.stepping();
        double work = work(stepping, paths, probePaths);
        if (work > (double) problem.limits().pathSteps()) {
            throw new WorkLimitExceeded(
                    "/method",
                    paths + " paths of " + stepping.priceSteps() + " steps need " + (long) work
                            + " path-steps, and the limit is "
                            + problem.limits().pathSteps() + "; set fewer paths or a lower stepsPerYear");
        }
        // Before the payoff is compiled, so that few large ones are in memory at once.
        problem.execution().expect(LEAST_SECONDS_PER_STEP * work);
        this.simulation = simulate(stepping);
    }

    private JointSimulation simulate(TimeStepping stepping) {
        return new JointSimulation(
                timeline,
                List.of(new SimulatedPayoff(PathEstimator.of(payoff, true), List.of(problem))),
                stepping,
                settings,
                quickPricer);
    }

    private MonteCarloEstimator estimator() {
        return simulation.estimators().get(0);
    }

    Valuation run() {
        Estimate estimate;
        BitSet controls;
        do {
            problem.execution().expect(LEAST_SECONDS_PER_STEP * work(simulation.stepping(), paths, probePaths));
            controls = settings.controlVariates() ? estimator().controls(paths) : new BitSet();
            estimate = estimator().estimate(paths, probePaths, controls);
            if (orderMatters(estimate)) {
                measureOrder(controls);
                estimate = estimator().estimate(paths, probePaths, controls);
            }
        } while (Double.isFinite(estimate.error()) && improve(estimate));
        OptionalDouble leverageMiss = dynamics.leverageMiss(timeline.horizon(), settings.preparation());
        PricerFigures figures = estimator()
                .figures(paths, probePaths, controls)
                .withMeans(
                        leverageMiss.isPresent()
                                ? Map.of(ReportedMean.LEVERAGE_MISS, leverageMiss.getAsDouble())
                                : Map.of());
        for (int i = 0; i < figures.payments().size() && payoff instanceof GeneralPayoff; i++) {
            if (!Double.isFinite(figures.payments().get(i).mean())) {
                throw problem.payments().get(i).notFinite();
            }
        }
        boolean fixedSize = method.paths() != null && method.tolerance() == null;
        return new Valuation(
                estimate,
                settings.resolved(
                        fixedSize ? null : problem.currencyTolerance(method),
                        paths,
                        stepsPerYear > 0 ? stepsPerYear : null),
                new FrozenMonteCarloPlan(
                        settings,
                        timeline,
                        simulation.stepping(),
                        paths,
                        probePaths,
                        controls,
                        estimator().unhedgedCoefficients(paths, controls),
                        problem.assets().size(),
                        estimator().prepared().rows(),
                        estimator().onePathEffect(paths, controls),
                        quickPricer),
                warnings(),
                () -> figures,
                pathsAbandoned + simulation.pathsRun());
    }

    /** Whether the bias is significant enough for its order to be measured, and is a large part of the error. */
    private boolean orderMatters(Estimate estimate) {
        return orderPaths < probePaths
                && Math.abs(estimate.stepBias()) > SIGNIFICANT_ERRORS / 2 * estimate.stepBiasNoise()
                && estimate.stepError() > BIAS_THAT_MATTERS * estimate.error();
    }

    private void measureOrder(BitSet controls) {
        TimeStepping stepping = simulation.stepping();
        double work = (double) problem.assets().size() * stepping.finestSteps() * (probePaths - orderPaths);
        if (overheadWork + work + work(stepping, paths, probePaths) <= mostWork) {
            overheadWork += work;
            orderPaths = probePaths;
            simulation.measureOrder(paths, probePaths, controls);
        }
    }

    /** Doubles one size, or returns false when none should or may grow. */
    private boolean improve(Estimate estimate) {
        double step = estimate.stepError();
        double error = estimate.numericalError();
        double sampling = Math.sqrt(Math.max(error * error - step * step, 0));
        // With the paths fixed, it is enough that the bias does not dominate their error.
        double target = Math.max(problem.tolerance(method), method.paths() != null ? FIXED_PATHS_TARGET * sampling : 0);
        target = ErrorTarget.leftBy(ModelVariants.surfaceError(estimate), target, method);
        double leverage = ModelVariants.leverageError(estimate);
        if (Math.sqrt(error * error + leverage * leverage) <= target) {
            return false;
        }
        if (leverage > Math.max(REFINE_ABOVE_TARGET * target, sampling) && recalibrate()) {
            return true;
        }
        // A leverage error below the sampling error may be the noise of its own measurement, which more paths cut.
        target = leverage > sampling ? ErrorTarget.leftBy(leverage, target, method) : target;
        if (leverage > sampling && error <= target) {
            return false;
        }
        double significant =
                probePaths < paths && estimate.stepBiasNoise() > target ? SIGNIFICANT_ERRORS : SIGNIFICANT_ERRORS / 2;
        if (Math.abs(estimate.stepBias()) > significant * estimate.stepBiasNoise()
                && step > REFINE_ABOVE_TARGET * target) {
            // A bias that cannot be cut makes it pointless to take the sampling error far below it.
            return refine() || (sampling > Math.max(target, step) / 2 && growPaths());
        }
        if (step > GROW_PROBE_ABOVE * Math.min(sampling, target) && probePaths < paths) {
            return grow(paths, Math.min(2 * probePaths, paths));
        }
        // A noisy probe on all the paths: finer steps, like more paths, bring the two grids closer, unless they last
        // failed to.
        double noisePerPath = estimate.stepBiasNoise() * Math.sqrt(probePaths);
        if (step <= STEP_ERROR_DOMINATES * sampling) {
            return growPaths();
        }
        if (noisePerPath >= noiseToBeat) {
            return growPaths() || refine();
        }
        noiseToBeat = NOISE_CUT * noisePerPath;
        return refine() || growPaths();
    }

    /** Starts again, with as many paths, on a leverage function from more particles and steps. */
    private boolean recalibrate() {
        double work = work(simulation.stepping(), paths, probePaths);
        if (method.particles() != null
                || settings.preparation().level() == PathPreparation.TOP_LEVEL
                || overheadWork + 2 * work > mostWork) {
            return false;
        }
        settings = settings.with(settings.preparation().nextLevel());
        restart(simulation.stepping(), overheadWork + work);
        return true;
    }

    private void restart(TimeStepping stepping, double abandonedWork) {
        overheadWork = abandonedWork;
        pathsAbandoned += simulation.pathsRun();
        orderPaths = 0;
        simulation = simulate(stepping);
    }

    private boolean growPaths() {
        return method.paths() == null && paths < MonteCarlo.MAX_PATHS && grow(2 * paths, probePaths);
    }

    private boolean grow(int morePaths, int moreProbePaths) {
        if (overheadWork + work(simulation.stepping(), morePaths, moreProbePaths) > mostWork) {
            return false;
        }
        paths = morePaths;
        probePaths = moreProbePaths;
        return true;
    }

    /** Starts again, with as many paths, on a grid about twice as fine. */
    private boolean refine() {
        TimeStepping current = simulation.stepping();
        double most = TimeStepping.mostStepsPerYear(timeline, current.grading());
        for (int finer = 2 * stepsPerYear; method.stepsPerYear() == null && finer <= most; finer *= 2) {
            TimeStepping next = TimeStepping.of(
                    timeline,
                    current.grading(),
                    finer,
                    current.probe() != TimeStepping.BiasProbe.NONE,
                    current.order());
            if (next.priceSteps() < LEAST_REFINEMENT * current.priceSteps()) {
                continue;
            }
            double abandoned = overheadWork + work(current, paths, probePaths);
            if (abandoned + work(next, paths, probePaths) > mostWork) {
                return false;
            }
            stepsPerYear = finer;
            restart(next, abandoned);
            return true;
        }
        return false;
    }

    private double work(TimeStepping stepping, int pathCount, int probeCount) {
        // A quanto's controls take a second copy of each path.
        int copies = settings.controlVariates()
                        && problem.dynamics().find(UndriftedDynamics.class).isPresent()
                ? 2
                : 1;
        return stepping.work(copies * problem.assets().size(), settings.withVariantPaths(pathCount), probeCount);
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(settings.approximations());
        long paying = estimator().sample().apply(paths).payingPaths();
        if (paying < MonteCarloEstimator.FEW_PATHS) {
            warnings.add(new Warning(
                    "FEW_PATHS_PAY",
                    "only " + paying + " of " + paths
                            + " paths pay, so the price is small but its relative error is large;"
                            + " lower the tolerance, or set more paths"));
        }
        return warnings;
    }
}
