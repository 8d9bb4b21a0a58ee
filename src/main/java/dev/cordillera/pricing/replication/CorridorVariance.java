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
import dev.cordillera.math.Normal;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** Expected variance, and time, within a corridor. */
final class CorridorVariance {
    /** Deviations of a normal return that are integrated over. */
    private static final double REACH = 7.5;

    /** A bound on the relative error of the quadratures in time and over returns. */
    private static final double ACCURACY = 1e-7;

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
            double inside = GaussRule.EIGHT.integral(time -> at(time).inside(0, 0), start, end);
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
     * Each return is taken as normal and independent of its starting price, whose law is the smile's; that is exact on a
     * flat surface. The continuous corridor then supplies what the dependence of variance on the price adds.
     */
    private OpenVariance discrete(OpenPeriods periods) {
        double[] years = periods.years();
        double whole = total.applyAsDouble(periods.end());
        double squares = 0;
        double counted = 0;
        double shares = 0;
        double sharesInside = 0;
        double crossings = 0;
        for (int i = 0; i < periods.count(); i++) {
            execution.checkpoint();
            double variance = total.applyAsDouble(years[i + 1]) - total.applyAsDouble(years[i]);
            Period period = new Period(years[i], years[i + 1], periods.drifts()[i], variance);
            double count = period.count();
            double square = period.square();
            double share = variance * variance / (whole * whole);
            squares += square;
            counted += count;
            shares += share;
            sharesInside += share * count;
            crossings += range.test() == CorridorTest.BOTH ? period.startingSquare() - square : 0;
        }
        boolean firstDecided = years[0] == 0 && range.test() == CorridorTest.PREVIOUS;
        Accrual accrual = accrual(years[firstDecided ? 1 : 0], periods.end());
        double dependence = accrual.variance() - accrual.blindVariance();
        double skew = sharesInside * WholeRangeVariance.skewTerm(surface, periods.end(), -1);
        double doubt = Math.abs(skew)
                + Math.abs(dependence) * Math.min(2 * shares, 1)
                + Math.abs(crossings) * unevenness(periods.end(), whole)
                + ACCURACY * squares;
        return new OpenVariance(squares + dependence + skew, counted, doubt);
    }

    /** Returns that cross a barrier go as the cube of the volatility there, which is about twice as uneven as implied. */
    private double unevenness(double years, double whole) {
        Marginal end = at(years);
        return DoubleStream.of(end.lower(), end.upper())
                .filter(Double::isFinite)
                .map(k -> end.smile().variance().applyAsDouble(k) / whole)
                .map(ratio -> Math.min(Math.abs(ratio * ratio * ratio - 1), 2))
                .max()
                .orElse(0);
    }

    private Marginal at(double years) {
        Strip strip = strip(range, surface.asset().forward(years));
        return new Marginal(surface.smile(years), strip.from(), strip.to());
    }

    /** The law of the price at one time, and the barriers in its log-moneyness. */
    private record Marginal(Smile smile, double lower, double upper) {
        /** The probability of lying between the barriers, each moved by an amount. */
        double inside(double lowerMove, double upperMove) {
            return Math.max(smile.probabilityBelow(upper + upperMove) - smile.probabilityBelow(lower + lowerMove), 0);
        }

        double barrierOptions() {
            return smile.timeValue(upper) - smile.timeValue(lower);
        }
    }

    /** One period, in which ln M moves by a normal amount. */
    private final class Period {
        private final boolean running;
        private final Marginal first;
        private final Marginal last;
        private final double drift;
        private final double variance;
        private final double carry;
        private final double startsInside;

        Period(double from, double to, double drift, double variance) {
            this.running = from == 0;
            this.first = at(from);
            this.last = at(to);
            this.drift = drift;
            this.variance = variance;
            this.carry = surface.asset().carry().between(from, to);
            this.startsInside = running ? range.of(realized.lastLevel(), realized.lastLevel()) : first.inside(0, 0);
        }

        double count() {
            return switch (range.test()) {
                case PREVIOUS -> startsInside;
                case CURRENT -> last.inside(0, 0);
                case BOTH -> running ? startsInside * last.inside(0, 0) : meanInRange(move -> 1);
            };
        }

        double square() {
            return range.test() == CorridorTest.PREVIOUS || !(variance > 0)
                    ? count() * meanSquare()
                    : meanInRange(move -> (drift + move) * (drift + move));
        }

        double startingSquare() {
            return startsInside * meanSquare();
        }

        private double meanSquare() {
            return variance + (drift - variance / 2) * (drift - variance / 2);
        }

        /** The mean of a function of the move times its weight, under a test of the closing price. */
        private double meanInRange(DoubleUnaryOperator function) {
            boolean both = range.test() == CorridorTest.BOTH;
            if (running) {
                return (both ? startsInside : 1) * normalMean(function, last.lower(), last.upper(), 0);
            }
            DoubleUnaryOperator weighted = move -> {
                double back = -(carry + move);
                return function.applyAsDouble(move)
                        * (both ? first.inside(Math.max(back, 0), Math.min(back, 0)) : first.inside(back, back));
            };
            return normalMean(weighted, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -carry);
        }

        private double normalMean(DoubleUnaryOperator function, double least, double most, double kink) {
            double deviation = Math.sqrt(Math.max(variance, 1e-20));
            double mean = -deviation * deviation / 2;
            double from = Math.max((least - mean) / deviation, -REACH);
            double to = Math.min((most - mean) / deviation, REACH);
            double split = (kink - mean) / deviation;
            DoubleUnaryOperator integrand = z -> Normal.density(z) * function.applyAsDouble(mean + deviation * z);
            return GaussRule.TWENTY_FOUR.integral(integrand, from, Math.min(split, to))
                    + GaussRule.TWENTY_FOUR.integral(integrand, Math.max(split, from), to);
        }
    }
}
