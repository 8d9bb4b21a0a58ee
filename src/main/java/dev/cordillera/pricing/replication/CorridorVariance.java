package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.CorridorTest;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.ReturnWeight;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Strip;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussRule;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** Expected variance, and time, within a corridor. */
final class CorridorVariance {
    /** A bound on the relative error of the quadratures in time and over returns. */
    private static final double ACCURACY = 1e-7;

    /**
     * Quotes give the mean variance at a barrier and not its spread, on which crossings also depend. These are the errors
     * of the two tests, in {@link BarrierCrossings#varianceAtBarriers} for each unit of {@link #unevenness}, and that of
     * the periods that leave, in their number. They cover Heston's model up to the parameters of March 2020.
     */
    private static final double BOTH_ERROR = 1.5;

    private static final double CURRENT_ERROR = 2;
    private static final double COUNT_ERROR = 1;

    private final RealizedVariance realized;
    private final ReturnWeight.InRange range;
    private final Surface surface;
    private final Execution execution;
    private final DoubleUnaryOperator total;

    CorridorVariance(RealizedVariance realized, ReturnWeight.InRange range, Surface surface, Execution execution) {
        this.realized = realized;
        this.range = range;
        this.surface = surface;
        this.execution = execution;
        this.total = surface.termStructure(Strip.LOG_CONTRACT);
    }

    /** The log contract's options whose strikes are in the corridor. */
    static Strip strip(ReturnWeight.InRange range, double forward) {
        return Strip.LOG_CONTRACT.within(FastMath.log(range.lower() / forward), FastMath.log(range.upper() / forward));
    }

    OpenVariance open() {
        OpenPeriods periods = realized.periods();
        if (!realized.continuous()) {
            return discrete(periods);
        }
        Accrual accrual = accrual(periods.start(), periods.end());
        return new OpenVariance(accrual.variance(), accrual.years(), ACCURACY * accrual.variance());
    }

    /**
     * What accrues in the corridor when it is watched continuously.
     *
     * @param blindVariance the variance if it did not depend on where the price is
     */
    private record Accrual(double variance, double years, double blindVariance) {}

    /**
     * By Tanaka's formula, variance accrues at a strike as its option gains time value. As the forward drifts, strikes
     * cross the barriers, which adds options struck at the barriers for every expiry on the way (Carr and Lewis).
     */
    private Accrual accrual(double from, double to) {
        double variance = stripValue(to) - stripValue(from);
        double years = 0;
        double blind = 0;
        double[] edges = TimePanels.edges(from, to, surface.expiries());
        for (int i = 1; i < edges.length; i++) {
            execution.checkpoint();
            double start = edges[i - 1];
            double end = edges[i];
            double carry = surface.asset().carry().between(start, end) / (end - start);
            variance += 2 * carry * GaussRule.EIGHT.integral(time -> at(time).barrierOptions(), start, end);
            double inside = GaussRule.EIGHT.integral(time -> at(time).probabilityInside(), start, end);
            years += inside;
            blind += inside * (total.applyAsDouble(end) - total.applyAsDouble(start)) / (end - start);
        }
        return new Accrual(variance, years, blind);
    }

    /** Scaled between expiries so that corridors which tile the line add up to the plain swap. */
    private double stripValue(double years) {
        Smile smile = surface.smile(years);
        double whole = Strip.LOG_CONTRACT.value(smile);
        return whole > 0
                ? strip(range, surface.asset().forward(years)).value(smile) * total.applyAsDouble(years) / whole
                : 0;
    }

    /**
     * Each return is first taken as normal and independent of its starting price, whose law is the smile's; that is exact
     * on a flat surface. The continuous corridor supplies what the dependence of variance on the price adds. A test of the
     * closing price then corrects for the returns that cross a barrier, and reads a running period from its own smile.
     */
    private OpenVariance discrete(OpenPeriods periods) {
        double[] years = periods.years();
        double whole = total.applyAsDouble(periods.end());
        PeriodMeans sum = PeriodMeans.NONE;
        double shares = 0;
        double sharesInside = 0;
        for (int i = 0; i < periods.count(); i++) {
            execution.checkpoint();
            double variance = total.applyAsDouble(years[i + 1]) - total.applyAsDouble(years[i]);
            double drift = periods.drifts()[i];
            PeriodMeans period = years[i] == 0
                    ? running(years[i + 1], drift, variance)
                    : future(years[i], years[i + 1], drift, variance);
            double share = whole > 0 ? variance * variance / (whole * whole) : 0;
            boolean skewCounted = years[i] == 0 && range.test() != CorridorTest.PREVIOUS;
            sum = sum.plus(period);
            shares += share;
            sharesInside += skewCounted ? 0 : share * period.count();
        }
        Accrual accrual = accrual(years[years[0] == 0 ? 1 : 0], periods.end());
        double dependence = accrual.variance() - accrual.blindVariance();
        double skew = sharesInside * WholeRangeVariance.skewTerm(surface, periods.end(), -1);
        double doubt = Math.abs(skew)
                + Math.abs(dependence) * Math.min(2 * shares, 1)
                + sum.squareDoubt()
                + ACCURACY * Math.abs(sum.square());
        return new OpenVariance(sum.square() + dependence + skew, sum.count(), doubt, sum.countDoubt());
    }

    /** The mean of a period's weighted square and of its weight, and the error that crossings leave in each. */
    private record PeriodMeans(double square, double count, double squareDoubt, double countDoubt) {
        static final PeriodMeans NONE = new PeriodMeans(0, 0, 0, 0);

        PeriodMeans plus(PeriodMeans other) {
            return new PeriodMeans(
                    square + other.square,
                    count + other.count,
                    squareDoubt + other.squareDoubt,
                    countDoubt + other.countDoubt);
        }
    }

    private PeriodMeans running(double to, double drift, double variance) {
        double starts = range.test() == CorridorTest.CURRENT ? 1 : range.of(realized.lastLevel(), realized.lastLevel());
        if (range.test() == CorridorTest.PREVIOUS) {
            return new PeriodMeans(starts * meanSquare(drift, variance), starts, 0, 0);
        }
        CorridorMarginal last = at(to);
        return new PeriodMeans(starts * last.meanSquareInside(drift), starts * last.probabilityInside(), 0, 0);
    }

    private PeriodMeans future(double from, double to, double drift, double variance) {
        CorridorMarginal first = at(from);
        double starts = first.probabilityInside();
        double square = starts * meanSquare(drift, variance);
        if (range.test() == CorridorTest.PREVIOUS) {
            return new PeriodMeans(square, starts, 0, 0);
        }
        CorridorMarginal last = at(to);
        BarrierCrossings crossings =
                new BarrierCrossings(first, last, surface.asset().carry().between(from, to), drift, variance);
        double unevenness = unevenness(to);
        double doubt = unevenness * crossings.varianceAtBarriers();
        if (range.test() == CorridorTest.CURRENT) {
            // What enters and what leaves cancel, but for the part of the price's spread that one return makes up.
            double uncancelled = variance > 0 ? Math.sqrt(variance / Math.max(total.applyAsDouble(to), variance)) : 0;
            return new PeriodMeans(
                    square + crossings.netEntering(logReturn -> logReturn * logReturn),
                    last.probabilityInside(),
                    CURRENT_ERROR * doubt * uncancelled,
                    0);
        }
        double leaves = crossings.leaving(logReturn -> 1);
        return new PeriodMeans(
                square - crossings.leaving(logReturn -> logReturn * logReturn),
                starts - leaves,
                BOTH_ERROR * doubt,
                COUNT_ERROR * unevenness * leaves);
    }

    private static double meanSquare(double drift, double variance) {
        return variance + (drift - variance / 2) * (drift - variance / 2);
    }

    /**
     * How far volatility is from certain, as the smile shows it: the larger relative change of implied volatility one
     * deviation from the money. Before the first expiry the smile flattens only by interpolation, so it is read there.
     */
    private double unevenness(double years) {
        Smile smile = surface.smile(Math.max(years, surface.expiries().years(0)));
        double deviation = smile.deviation(0);
        double change = Math.max(
                Math.abs(smile.deviation(-deviation) - deviation), Math.abs(smile.deviation(deviation) - deviation));
        return deviation > 0 ? change / deviation : 0;
    }

    private CorridorMarginal at(double years) {
        Strip strip = strip(range, surface.asset().forward(years));
        return new CorridorMarginal(surface.smile(years), strip.from(), strip.to());
    }
}
