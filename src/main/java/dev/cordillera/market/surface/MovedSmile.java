package dev.cordillera.market.surface;

import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.smile.Smile;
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
 * plus any shift.
 *
 * @param fitted the smile as it was quoted
 * @param quoted the forward and the floor then
 * @param now the same after the move
 * @param shift added to each quoted deviation
 * @param timeLeft the share of the expiry's trading time that a roll has left
 * @param strikes the pure strikes that were quoted, rising
 */
record MovedSmile(
        Smile fitted,
        DisplacedVolatility quoted,
        DisplacedVolatility now,
        double shift,
        double timeLeft,
        double[] strikes) {

    /** The correction for cash dividends takes two inversions of Black's formula, so it is worked out at only this many strikes. */
    private static final int NODES = 128;

    /** Strikes that span less log-moneyness than this count as one. */
    private static final double LEAST_SPAN = 1e-6;

    double logForwardMove() {
        return FastMath.log(now.pureForward() / quoted.pureForward());
    }

    /** All that tells this move from another of the same smile, given the trading time left. */
    List<Double> key(double time) {
        return List.of(
                time, logForwardMove(), shift, quoted.floor() / quoted.pureForward(), now.floor() / now.pureForward());
    }

    /** The quoted deviation, with the shift, at a log-moneyness from before the move. */
    double shiftedDeviation(double k) {
        return quoted.quoted(quoted.pureForward() * FastMath.exp(k), fitted.deviation(k)) + shift;
    }

    Smile smile() {
        double move = logForwardMove();
        DoubleStream knots = Arrays.stream(fitted.knots()).map(k -> k - move);
        if (quoted.floor() == 0) {
            return new Smile(k -> variance(fitted.deviation(k + move) + shift), knots.toArray());
        }
        // Beyond the quotes the correction is held flat, since near the floor a shift has no finite effect.
        double from = FastMath.log(strikes[0] / now.pureForward());
        double to = FastMath.log(strikes[strikes.length - 1] / now.pureForward());
        DoubleUnaryOperator correction = tabulated(k -> displacedDeviation(k) - fitted.deviation(k + move), from, to);
        return new Smile(
                k -> variance(fitted.deviation(k + move) + correction.applyAsDouble(k)),
                DoubleStream.concat(knots, DoubleStream.of(from, to)).toArray());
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
    private double displacedDeviation(double k) {
        double strike = now.pureForward() * FastMath.exp(k);
        // A move of the rate moves the floor, which must not pass the strike.
        double strikeThen = Math.max(strike + (now.floor() - quoted.floor()), strike / 2);
        double kept = quoted.quoted(strikeThen, fitted.deviation(FastMath.log(strikeThen / quoted.pureForward())));
        double root = Math.sqrt(timeLeft);
        return now.pure(strike, root * Math.max(kept + shift, 0)) / root;
    }
}
