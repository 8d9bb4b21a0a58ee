package dev.cordillera.contract.variance;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.PeriodRun.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a contract's realised variance, of which the fixings settle a part. */
final class VarianceHistory {
    private final ReturnSampling sampling;
    private final boolean simpleReturns;

    /** The prices at which the accrual goes on. */
    private final @Nullable Bounds alive;

    /** It ends at a knock-out that is past. */
    private final ObservedAsset observed;

    private final ReturnWeight weight;
    private final RealizedVariance realized;

    VarianceHistory(VarianceContract contract, MarketState market) {
        this(contract, market, null, false, null);
    }

    VarianceHistory(
            VarianceContract contract,
            MarketState market,
            @Nullable Corridor corridor,
            boolean gamma,
            @Nullable KnockOut knockOut) {
        sampling = ReturnSampling.of(contract, market);
        simpleReturns = contract.returnType() == ReturnType.SIMPLE;
        ObservedAsset whole = sampling.observed();
        alive = knockOut == null ? null : inTodaysShares(whole, knockOut.lower(), knockOut.upper());
        observed = alive == null ? whole : untilKnockOut(whole, alive);
        weight = weight(observed, corridor, gamma);
        realized = contract.schedule().continuous() ? continuous() : discrete();
    }

    RealizedVariance realized() {
        return realized;
    }

    ContractProgress progress() {
        if (realized.continuous()) {
            return ContractProgress.NONE;
        }
        double last = Math.min(observed.years()[observed.periods()], 0);
        long counted = Arrays.stream(sampling.scheduled())
                .skip(1)
                .filter(time -> time <= last)
                .count();
        return ContractProgress.of(sampling.scheduled())
                .withVariance(counted == 0 ? null : realized.accrued() * sampling.divisor() / (double) counted);
    }

    Underlying asset() {
        return observed.asset();
    }

    private static Bounds inTodaysShares(ObservedAsset observed, @Nullable Double lower, @Nullable Double upper) {
        double start = observed.years()[0];
        return new Bounds(
                observed.asset().inTodaysShares(TermChecks.or(lower, 0), start),
                observed.asset().inTodaysShares(TermChecks.or(upper, Double.POSITIVE_INFINITY), start));
    }

    /** Fixings after a knock-out are not needed. */
    private static ObservedAsset untilKnockOut(ObservedAsset whole, Bounds alive) {
        int fixed = whole.periodsFixed();
        for (int i = 1; i <= fixed && !whole.lacksFixing(i); i++) {
            if (whole.price(i).outside(alive).isConstant(1)) {
                return whole.between(0, i);
            }
        }
        return whole;
    }

    private static ReturnWeight weight(ObservedAsset observed, @Nullable Corridor corridor, boolean gamma) {
        if (corridor == null) {
            return gamma
                    ? new ReturnWeight.Gamma(
                            observed.struck() ? observed.price(0).value() : null)
                    : new ReturnWeight.Even();
        }
        Bounds range = inTodaysShares(observed, corridor.lower(), corridor.upper());
        return new ReturnWeight.InRange(
                range.floor(),
                range.cap(),
                Objects.requireNonNullElse(corridor.test(), CorridorTest.PREVIOUS),
                Boolean.TRUE.equals(corridor.conditional()));
    }

    private RealizedVariance continuous() {
        double start = observed.years()[0];
        double end = observed.years()[1];
        double spot = asset().spot();
        double perYear = 1 / (end - start);
        ContinuousPast past = ContinuousPast.of(observed, weight);
        double shareFixed = past.yearsCounted() * perYear;
        Expression share = Expression.constant(shareFixed);
        double known = sampling.withDividends() ? 0 : past.squaredFalls();
        Expression sum = Expression.ZERO;
        OpenPeriods open = OpenPeriods.NONE;
        if (end > 0) {
            double from = Math.max(start, 0);
            open = new OpenPeriods(
                    new double[] {from, end}, new double[1], observed.prices().levelDependent(from));
            // Without cash or weights the falls at ex-times are known, so every formula can take them as accrued.
            boolean fallsKnown = !open.approximate() && weight instanceof ReturnWeight.Even;
            known += fallsKnown ? squaredFalls(from, end) : 0;
            PeriodRun steps = PeriodRun.continuous(open.start(), end);
            Expression counted = weight.of(observed, ObservedPeriod.eachOf(steps));
            Expression variation = observed.prices().variationOfEach(steps, fallsKnown || sampling.withDividends());
            sum = steps.reduce(Reduction.SUM, sum, counted.times(variation));
            share = steps.reduce(
                    Reduction.SUM, share, counted.times(steps.length()).times(perYear));
        }
        return new RealizedVariance(
                true,
                perYear,
                known * perYear,
                open,
                weight,
                asset(),
                sampling.withDividends(),
                start,
                spot,
                perYear,
                shareFixed,
                sum.plus(known).times(perYear),
                weight.conditional() ? share : Expression.ONE,
                List.of(),
                null);
    }

    /** The sum of the squared log falls at the ex-times in a future interval with no cash dividend, if the contract counts them. */
    private double squaredFalls(double from, double to) {
        return sampling.withDividends()
                ? 0
                : asset().forwards().dividendsIn(from, to).stream()
                        .mapToDouble(dividend -> StrictMath.log(dividend.drop().kept()))
                        .map(fall -> fall * fall)
                        .sum();
    }

    private RealizedVariance discrete() {
        int fixed = observed.withEveryFixing().periodsFixed();
        List<Expression> past = sums(List.of(Expression.ZERO, Expression.ZERO), 1, fixed);
        List<Expression> running = alive == null ? List.of() : running(fixed + 1, alive);
        List<Expression> whole =
                alive == null ? sums(past, fixed + 1, observed.periods()) : sumsWhileRunning(past, fixed + 1, running);
        double factor = sampling.annualization() / sampling.divisor();
        return new RealizedVariance(
                false,
                factor,
                factor * past.get(0).value(),
                observed.openPeriods(sampling.withDividends()),
                weight,
                asset(),
                sampling.withDividends(),
                observed.years()[fixed],
                observed.struck() ? lastLevel(fixed) : asset().spot(),
                1.0 / sampling.divisor(),
                past.get(1).value() / sampling.divisor(),
                whole.get(0).times(factor),
                weight.conditional() || alive != null ? whole.get(1).times(1.0 / sampling.divisor()) : Expression.ONE,
                running,
                alive != null ? "knockOut" : simpleReturns ? "returnType SIMPLE" : null);
    }

    /** What a period adds to the sum of the weighted squares, and to the count that a conditional strike scales with. */
    private List<Expression> terms(ObservedPeriod period) {
        Expression counted = weight.of(observed, period);
        Expression periodReturn = simpleReturns
                ? observed.ratio(period, sampling.withDividends()).minus(1)
                : observed.logReturn(period, sampling.withDividends());
        return List.of(counted.times(periodReturn.squared()), weight.conditional() ? counted : Expression.ONE);
    }

    private List<Expression> sums(List<Expression> before, int first, int last) {
        return ObservedPeriod.reduceAll(observed.years(), first, last, Reduction.SUM, before, this::terms);
    }

    /** For each period from the first on, whether no observation before its end has knocked the swap out. */
    private List<Expression> running(int first, Bounds range) {
        List<Expression> running = new ArrayList<>();
        for (int i = first; i <= observed.periods(); i++) {
            running.add(
                    i == first
                            ? Expression.ONE
                            : running.get(i - first - 1)
                                    .times(observed.price(i - 1).outside(range).not()));
        }
        return running;
    }

    private List<Expression> sumsWhileRunning(List<Expression> before, int first, List<Expression> running) {
        Expression squares = before.get(0);
        Expression count = before.get(1);
        for (int i = 0; i < running.size(); i++) {
            List<Expression> terms = terms(ObservedPeriod.endingAt(first + i));
            squares = squares.plus(running.get(i).times(terms.get(0)));
            count = count.plus(running.get(i).times(terms.get(1)));
        }
        return List.of(squares, count);
    }

    /** A corridor tests it, so there it is the price without a Greek's bump. */
    private double lastLevel(int observation) {
        Expression level = observed.price(observation);
        return weight instanceof ReturnWeight.InRange ? level.unbumpedValue() : level.value();
    }
}
