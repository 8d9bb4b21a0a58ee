package dev.cordillera.market.surface;

import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.FastMath;

/**
 * The smile of a quoted expiry under a move of the market. Each listed strike keeps its quoted volatility per unit of trading time,
 * plus any shift. The shift is linear in the strike between the quotes, and flat beyond them, so no wing moves further than its last quote.
 *
 * @param fitted the smile as it was quoted
 * @param quoted the forward and the floor then
 * @param now the same after the move, in the unit of the quoted strikes
 * @param shifts added to the quoted deviation at each of the strikes
 * @param timeLeft the share of the expiry's trading time that a roll has left
 * @param strikes the pure strikes that were quoted, rising
 */
record MovedSmile(
        Smile fitted,
        DisplacedVolatility quoted,
        DisplacedVolatility now,
        double[] shifts,
        double timeLeft,
        double[] strikes) {

    /** The correction for cash dividends takes two inversions of Black's formula, so it is worked out at only this many strikes. */
    private static final int NODES = 128;

    /** Strikes that span less log-moneyness than this count as one. */
    private static final double LEAST_SPAN = 1e-6;

    /** The least shift, over the deviation at the money, whose effect under cash dividends is well above the inversions' rounding. */
    private static final double LEAST_SHIFT = 1e-6;

    /** A quote whose shift is off the line between its neighbours' by less than this share is no kink: that is rounding. */
    private static final double LEAST_BEND = 1e-9;

    double logForwardMove() {
        return FastMath.log(now.pureForward() / quoted.pureForward());
    }

    /** All that tells this move from another of the same smile, given the trading time left. */
    List<Double> key(double time) {
        return DoubleStream.concat(
                        DoubleStream.of(
                                time,
                                logForwardMove(),
                                quoted.floor() / quoted.pureForward(),
                                now.floor() / now.pureForward()),
                        Arrays.stream(shifts, 0, parallel() ? 1 : shifts.length))
                .boxed()
                .toList();
    }

    private boolean parallel() {
        return Arrays.stream(shifts).allMatch(shift -> shift == shifts[0]);
    }

    /** The shift against log-moneyness from before the move. */
    private double shift(double k) {
        return shiftAtStrike(quoted.pureForward() * FastMath.exp(k));
    }

    private double shiftAtStrike(double strike) {
        return SortedArrays.interpolate(strikes, shifts, strike);
    }

    /** The log-moneynesses, after the move, at which the shift bends. */
    private DoubleStream kinks() {
        return IntStream.range(0, strikes.length)
                .filter(i -> Math.abs(slope(i + 1) - slope(i)) > LEAST_BEND * Math.abs(slope(i)))
                .mapToDouble(i -> strikes[i] + (quoted.floor() - now.floor()))
                .filter(strike -> strike > 0)
                .map(strike -> FastMath.log(strike / now.pureForward()));
    }

    /** The slope of the shift just below a quote. */
    private double slope(int quote) {
        return quote == 0 || quote == strikes.length
                ? 0
                : (shifts[quote] - shifts[quote - 1]) / (strikes[quote] - strikes[quote - 1]);
    }

    /** The quoted deviation, with the shift, at a log-moneyness from before the move. */
    double shiftedDeviation(double k) {
        return quoted.quoted(quoted.pureForward() * FastMath.exp(k), fitted.deviation(k)) + shift(k);
    }

    Smile smile() {
        double move = logForwardMove();
        DoubleStream knots = DoubleStream.concat(Arrays.stream(fitted.knots()).map(k -> k - move), kinks());
        if (quoted.floor() == 0 && now.floor() == 0) {
            DoubleUnaryOperator shift = parallel() ? k -> shifts[0] : this::shift;
            return new Smile(
                    k -> variance(fitted.deviation(k + move) + shift.applyAsDouble(k + move)), knots.toArray());
        }
        // Beyond the quotes the correction is held flat, since near the floor a shift has no finite effect.
        double from = FastMath.log(strikes[0] / now.pureForward());
        double to = FastMath.log(strikes[strikes.length - 1] / now.pureForward());
        double common = parallel() ? shifts[0] : 0;
        DoubleUnaryOperator correction =
                tabulated(k -> displacedDeviation(k, common) - fitted.deviation(k + move), from, to);
        DoubleUnaryOperator byStrike = parallel() ? k -> 0 : displacedShift(from, to);
        return new Smile(
                k -> variance(fitted.deviation(k + move) + correction.applyAsDouble(k) + byStrike.applyAsDouble(k)),
                DoubleStream.concat(knots, DoubleStream.of(from, to)).toArray());
    }

    /** What the shift adds to the martingale's deviation. A spline would round its kinks, so only the ratio of the two is tabulated. */
    private DoubleUnaryOperator displacedShift(double from, double to) {
        double least = LEAST_SHIFT * fitted.deviation(0);
        DoubleUnaryOperator ratio = tabulated(
                k -> {
                    double shift = shiftAtStrike(strikeThen(k));
                    double step = Math.abs(shift) < least ? least : shift;
                    return (displacedDeviation(k, step) - displacedDeviation(k, 0)) / step;
                },
                from,
                to);
        return k -> ratio.applyAsDouble(k) * shiftAtStrike(strikeThen(k));
    }

    /** A spline through a function between two log-moneynesses, and flat outside. Its nodes are closest at the money. */
    private DoubleUnaryOperator tabulated(DoubleUnaryOperator function, double from, double to) {
        if (to - from < LEAST_SPAN) {
            double only = function.applyAsDouble(from);
            return k -> only;
        }
        double unit = Math.max(fitted.deviation(0), LEAST_SPAN);
        double first = FastMath.asinh(from / unit);
        double step = (FastMath.asinh(to / unit) - first) / (NODES - 1);
        double[] nodes = IntStream.range(0, NODES)
                .mapToDouble(i -> unit * FastMath.sinh(first + i * step))
                .toArray();
        UnivariateFunction spline = new SplineInterpolator()
                .interpolate(nodes, Arrays.stream(nodes).map(function).toArray());
        return k -> spline.value(Math.min(Math.max(k, nodes[0]), nodes[NODES - 1]));
    }

    private double variance(double deviation) {
        double positive = Math.max(deviation, 0);
        return timeLeft * positive * positive;
    }

    /** The martingale's deviation at a log-moneyness, before the roll, when the quoted one at that listed strike is kept. */
    private double displacedDeviation(double k, double shift) {
        double strike = now.pureForward() * FastMath.exp(k);
        double strikeThen = strikeThen(k);
        double kept = quoted.quoted(strikeThen, fitted.deviation(FastMath.log(strikeThen / quoted.pureForward())));
        double root = Math.sqrt(timeLeft);
        return now.pure(strike, root * Math.max(kept + shift, 0)) / root;
    }

    /** The pure strike that a listed strike had when it was quoted. */
    private double strikeThen(double k) {
        double strike = now.pureForward() * FastMath.exp(k);
        // A move of the rate moves the floor, which must not pass the strike.
        return Math.max(strike + (now.floor() - quoted.floor()), strike / 2);
    }

    /** Whether nothing has moved but the quoted deviations, and those by no more than a bound. */
    boolean isLinear(double mostShift) {
        return timeLeft == 1
                && now.equals(quoted)
                && Arrays.stream(shifts).allMatch(shift -> Math.abs(shift) <= mostShift);
    }
}
