package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.contract.payoff.CliquetRule;
import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The mesh of a cliquet on its worst return. The least ratio, held between two levels, has as its mean the lower level
 * plus the integral between them of the chance that every ratio is higher.
 *
 * @param paid the ratios over which the payment moves
 * @param covered those of them that matter, which the cells cover
 * @param error that of the cells, when they were chosen
 */
record NapoleonPlan(Span paid, Span covered, List<Span> cells, double error, Aim aim) implements CliquetPlan {
    private static final int FIRST_CELLS = 16;

    /** The end cells are cut into this many, each an eighth of the last, since they have no neighbour to check them. */
    private static final int GRADES = 8;

    private static final int MOST_ROUNDS = 60;
    private static final double CHEAP_WORK = 20_000;

    static Priced price(CliquetPayoff payoff, Periods periods, Aim aim) {
        Span paid = paid(payoff);
        if (paid.isPoint()) {
            return new Priced(Estimate.exact(payoff.rule().pay(paid.low() - 1), 1), null);
        }
        if (periods.later().isEmpty()) {
            return new Priced(
                    callSpread(periods.first(), paid).plus(payoff.rule().coupon() - 1 + paid.low()), null);
        }
        double reach = reach(periods);
        Span covered = periods.all().stream()
                .map(period -> period.span(reach, Span.POSITIVE))
                .reduce((a, b) -> new Span(Math.min(a.low(), b.low()), Math.min(a.high(), b.high())))
                .orElseThrow()
                .within(paid);
        SurvivalMesh mesh = new SurvivalMesh(periods.all(), firstCells(covered));
        Aim tighter = new Aim(aim.fine() / 10, aim.needed() / 10);
        refine(mesh, tighter);
        NapoleonPlan plan = new NapoleonPlan(paid, covered, mesh.spans(), mesh.error(), tighter);
        // A density that is all but an atom can hide within a cell, so the mesh claims little more than was aimed at.
        return new Priced(plan.estimate(payoff, periods, mesh, Math.max(mesh.error(), 0.9 * aim.fine()), 0), plan);
    }

    /** A cusp in a density can move off its small cells. They are then split further, and their error does not cancel. */
    @Override
    public Optional<Estimate> reprice(CliquetPayoff payoff, Periods periods) {
        if (payoff.rule().join() != CliquetRule.Join.MINIMUM
                || !paid(payoff).equals(paid)
                || periods.later().isEmpty()) {
            return Optional.empty();
        }
        SurvivalMesh mesh = new SurvivalMesh(periods.all(), cells);
        double target = Math.max(aim.fine(), error);
        Estimate estimate;
        if (mesh.error() <= 2 * target) {
            estimate = estimate(payoff, periods, mesh, mesh.error(), 0);
        } else {
            refine(mesh, new Aim(target, target));
            estimate = estimate(payoff, periods, mesh, error, mesh.error());
        }
        return Optional.of(estimate).filter(moved -> moved.error() <= 10 * Math.max(aim.needed(), error));
    }

    private static void refine(SurvivalMesh mesh, Aim aim) {
        int round = 0;
        while (round < MOST_ROUNDS
                && !aim.settlesFor(mesh.error(), mesh.work(), CHEAP_WORK)
                && mesh.refine(mesh.work() > CHEAP_WORK ? aim.needed() : aim.fine())) {
            round++;
        }
    }

    private Estimate estimate(CliquetPayoff payoff, Periods periods, SurvivalMesh mesh, double smooth, double rough) {
        double below = 0;
        double above = covered.high() < paid.high() ? Double.POSITIVE_INFINITY : 0;
        for (PeriodLaw period : periods.all()) {
            PeriodLaw.Options ends = period.options(covered.low(), covered.high());
            below += covered.low() > paid.low() ? period.count() * ends.put(0) : 0;
            above = Math.min(above, ends.call(1));
        }
        double truncation = below + above * Math.min(1, reach(periods) / covered.high());
        double value = payoff.rule().coupon() + (covered.low() - 1) + mesh.integral();
        return Estimate.deterministic(
                value, smooth + truncation, rough + mesh.optionError() + 4 * Math.ulp(1 + Math.abs(value)));
    }

    private static Span paid(CliquetPayoff payoff) {
        CliquetRule rule = payoff.rule();
        double high = 1 + Math.min(payoff.past(), rule.global().cap() - rule.coupon());
        return new Span(Math.min(Math.max(1 + rule.global().floor() - rule.coupon(), 0), high), high);
    }

    /** By Markov's inequality, no ratio exceeds a level with more chance than this over the level. */
    private static double reach(Periods periods) {
        return periods.all().stream().mapToDouble(PeriodLaw::forward).max().orElseThrow();
    }

    private static Estimate callSpread(PeriodLaw period, Span paid) {
        boolean capped = Double.isFinite(paid.high());
        PeriodLaw.Options ends = period.options(paid.low(), capped ? paid.high() : 0);
        return Estimate.deterministic(
                ends.call(0) - (capped ? ends.call(1) : 0),
                0,
                ends.error(0) + ends.error(1) + 16 * Math.ulp(1 + period.forward()));
    }

    private static List<Span> firstCells(Span covered) {
        if (covered.isPoint()) {
            return List.of();
        }
        DoubleStream.Builder cuts = DoubleStream.builder().add(covered.low()).add(covered.high());
        double growth = StrictMath.pow(covered.high() / covered.low(), 1.0 / FIRST_CELLS);
        for (int i = 1; i < FIRST_CELLS; i++) {
            cuts.add(covered.low() * StrictMath.pow(growth, i));
        }
        for (int grade = 1; grade <= GRADES; grade++) {
            double share = Math.scalb(1.0, -3 * grade);
            cuts.add(covered.low() * (1 + share * (growth - 1))).add(covered.high() * (1 - share * (1 - 1 / growth)));
        }
        double[] edges = cuts.build().map(covered::clamp).sorted().distinct().toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new Span(edges[i - 1], edges[i]))
                .toList();
    }
}
