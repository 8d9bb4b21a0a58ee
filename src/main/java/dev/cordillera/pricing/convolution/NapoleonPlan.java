package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The frozen mesh of a Napoleon, which pays on its worst return. With R the lowest of the periods' price ratios,
 * {@code E clamp(R, a, b) = a + integral from a to b of P(every ratio > x) dx}.
 *
 * @param payoffRange the range [a, b] of R over which the payment varies
 * @param meshRange the part of that range that the cells cover, once negligible tails are cut off
 * @param error the discretisation error of the cells at the base price
 */
record NapoleonPlan(
        ClosedInterval payoffRange,
        ClosedInterval meshRange,
        List<ClosedInterval> cells,
        double error,
        ConvolutionTolerance tolerance)
        implements CliquetConvolutionPlan {
    private static final int INITIAL_CELLS = 16;

    /**
     * The two end cells have no outer neighbour to check them, so each gets this many more cuts, every one eight times
     * nearer the end than the last.
     */
    private static final int END_CELL_CUTS = 8;

    private static final int MAX_REFINEMENTS = 60;

    /** Up to this work, in option prices, the mesh is refined to the preferred error. */
    private static final double CHEAP_WORK = 20_000;

    /** The mesh is refined to errors this many times below the tolerance. */
    private static final double TOLERANCE_MARGIN = 10;

    /** The reported error is at least this fraction of the preferred one, since a near-atom can hide within a cell. */
    private static final double MIN_REPORTED_FRACTION = 0.9;

    /** A bumped problem keeps the cells as they are up to this multiple of the target error. */
    private static final double REFINING_ERROR_RATIO = 2;

    /** Beyond this multiple of the required or base error, a bumped problem needs a new mesh. */
    private static final double REPRICING_ERROR_RATIO = 10;

    static PlannedCliquetPrice price(
            CliquetPayoff payoff, CliquetPeriodDistributions periods, ConvolutionTolerance tolerance) {
        ClosedInterval payoffRange = payoffRange(payoff);
        if (payoffRange.isPoint()) {
            return new PlannedCliquetPrice(Estimate.exact(payoff.formula().pay(payoffRange.low() - 1), 1), null);
        }
        if (periods.later().isEmpty()) {
            return new PlannedCliquetPrice(
                    callSpread(periods.first(), payoffRange)
                            .plus(payoff.formula().coupon() - 1 + payoffRange.low()),
                    null);
        }
        double maxForward = maxForward(periods);
        ClosedInterval meshRange = periods.all().stream()
                .map(period -> period.significantRange(maxForward, ClosedInterval.POSITIVE))
                .reduce((a, b) -> new ClosedInterval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high())))
                .orElseThrow()
                .clampedTo(payoffRange);
        WorstReturnSurvivalMesh mesh = new WorstReturnSurvivalMesh(periods.all(), initialCells(meshRange));
        ConvolutionTolerance tighter = new ConvolutionTolerance(
                tolerance.preferred() / TOLERANCE_MARGIN, tolerance.required() / TOLERANCE_MARGIN);
        refine(mesh, tighter);
        NapoleonPlan plan = new NapoleonPlan(payoffRange, meshRange, mesh.cellRanges(), mesh.error(), tighter);
        return new PlannedCliquetPrice(
                plan.estimate(
                        payoff,
                        periods,
                        mesh,
                        Math.max(mesh.error(), MIN_REPORTED_FRACTION * tolerance.preferred()),
                        0),
                plan);
    }

    /**
     * A bump can move a cusp of the density off the small cells made for it. The cells are then refined further, and
     * their error is reported as one that does not cancel in differences.
     */
    @Override
    public Optional<Estimate> reprice(CliquetPayoff payoff, CliquetPeriodDistributions periods) {
        if (payoff.formula().aggregation() != CliquetFormula.ReturnAggregation.MINIMUM
                || !payoffRange(payoff).equals(payoffRange)
                || periods.later().isEmpty()) {
            return Optional.empty();
        }
        WorstReturnSurvivalMesh mesh = new WorstReturnSurvivalMesh(periods.all(), cells);
        double target = Math.max(tolerance.preferred(), error);
        Estimate estimate;
        if (mesh.error() <= REFINING_ERROR_RATIO * target) {
            estimate = estimate(payoff, periods, mesh, mesh.error(), 0);
        } else {
            refine(mesh, new ConvolutionTolerance(target, target));
            estimate = estimate(payoff, periods, mesh, error, mesh.error());
        }
        return Optional.of(estimate)
                .filter(moved -> moved.error() <= REPRICING_ERROR_RATIO * Math.max(tolerance.required(), error));
    }

    private static void refine(WorstReturnSurvivalMesh mesh, ConvolutionTolerance tolerance) {
        int round = 0;
        while (round < MAX_REFINEMENTS
                && !tolerance.shouldStop(mesh.error(), mesh.work(), CHEAP_WORK)
                && mesh.refine(mesh.work() > CHEAP_WORK ? tolerance.required() : tolerance.preferred())) {
            round++;
        }
    }

    private Estimate estimate(
            CliquetPayoff payoff,
            CliquetPeriodDistributions periods,
            WorstReturnSurvivalMesh mesh,
            double smoothError,
            double roughError) {
        double lowerTail = 0;
        double upperTail = meshRange.high() < payoffRange.high() ? Double.POSITIVE_INFINITY : 0;
        for (PeriodReturnDistribution period : periods.all()) {
            PeriodReturnDistribution.PeriodOptionPrices ends = period.options(meshRange.low(), meshRange.high());
            lowerTail += meshRange.low() > payoffRange.low() ? period.count() * ends.put(0) : 0;
            upperTail = Math.min(upperTail, ends.call(1));
        }
        double truncation = lowerTail + upperTail * Math.min(1, maxForward(periods) / meshRange.high());
        double value = payoff.formula().coupon() + (meshRange.low() - 1) + mesh.integral();
        return Estimate.deterministic(
                value, smoothError + truncation, roughError + mesh.optionError() + 4 * Math.ulp(1 + Math.abs(value)));
    }

    private static ClosedInterval payoffRange(CliquetPayoff payoff) {
        CliquetFormula rule = payoff.formula();
        double high = 1 + Math.min(payoff.past(), rule.global().cap() - rule.coupon());
        return new ClosedInterval(Math.min(Math.max(1 + rule.global().floor() - rule.coupon(), 0), high), high);
    }

    /** The largest forward F. By Markov's inequality, a ratio exceeds x with probability at most F / x. */
    private static double maxForward(CliquetPeriodDistributions periods) {
        return periods.all().stream()
                .mapToDouble(PeriodReturnDistribution::forward)
                .max()
                .orElseThrow();
    }

    private static Estimate callSpread(PeriodReturnDistribution period, ClosedInterval payoffRange) {
        boolean capped = Double.isFinite(payoffRange.high());
        PeriodReturnDistribution.PeriodOptionPrices ends =
                period.options(payoffRange.low(), capped ? payoffRange.high() : 0);
        return Estimate.deterministic(
                ends.call(0) - (capped ? ends.call(1) : 0),
                0,
                ends.error(0) + ends.error(1) + 16 * Math.ulp(1 + period.forward()));
    }

    private static List<ClosedInterval> initialCells(ClosedInterval meshRange) {
        if (meshRange.isPoint()) {
            return List.of();
        }
        DoubleStream.Builder cuts = DoubleStream.builder().add(meshRange.low()).add(meshRange.high());
        double growth = StrictMath.pow(meshRange.high() / meshRange.low(), 1.0 / INITIAL_CELLS);
        for (int i = 1; i < INITIAL_CELLS; i++) {
            cuts.add(meshRange.low() * StrictMath.pow(growth, i));
        }
        for (int grade = 1; grade <= END_CELL_CUTS; grade++) {
            double share = Math.scalb(1.0, -3 * grade);
            cuts.add(meshRange.low() * (1 + share * (growth - 1)))
                    .add(meshRange.high() * (1 - share * (1 - 1 / growth)));
        }
        double[] edges = cuts.build().map(meshRange::clamp).sorted().distinct().toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new ClosedInterval(edges[i - 1], edges[i]))
                .toList();
    }
}
