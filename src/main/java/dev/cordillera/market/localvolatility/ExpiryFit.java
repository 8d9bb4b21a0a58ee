package dev.cordillera.market.localvolatility;

import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The local volatility up to one expiry, with the objective that it minimises, so that it can be fitted again with the same knots and
 * weights.
 *
 * @param end the options at the expiry
 * @param deviations their implied deviations at the objective's quotes
 */
@SuppressWarnings("ArrayRecordComponent")
record ExpiryFit(ExpiryObjective objective, LocalVolatilityCurve curve, TimeValues end, double[] deviations) {
    /** The least deviation of a moved quote, over the square root of its time. A scenario may floor a volatility at zero. */
    private static final double MIN_VOLATILITY = 1e-4;

    /**
     * In a move, no quote counts as narrower than this share of the deviation at the money. Local volatility could follow the kinks of a tent more closely
     * only by swinging from knot to knot, which no time step resolves. A smooth move is still met to about a millionth of itself.
     */
    private static final double LEAST_WIDTH_OF_MOVE = 1e-4;

    double[] widthsOfMove() {
        return Arrays.stream(objective.widths())
                .map(width -> Math.max(width, LEAST_WIDTH_OF_MOVE * curve.deviation()))
                .toArray();
    }

    ForwardInterval interval() {
        return objective.interval();
    }

    ExpiryFit steepened(double slope, TimeValues start, Execution execution) {
        return objective.steepened(slope).minimise(curve.steepened(slope), start, execution);
    }

    /** The ratio of the moved deviation at the money to the one quoted there. */
    double deviationRatio(ExpiryMove move) {
        return movedDeviation(move, 0) / end.deviation(end.grid().middle());
    }

    private static double movedDeviation(ExpiryMove move, double k) {
        return Math.max(move.smile().deviation(k), MIN_VOLATILITY * Math.sqrt(move.time()));
    }

    /**
     * The fit to a moved smile, at the same strikes. Only the change of the curve is penalised, so no move leaves it as it is, and it is
     * smooth in a small one.
     */
    ExpiryFit moved(ExpiryMove move, double from, TimeValues start, Execution execution) {
        double[] moneyness = Arrays.stream(objective.moneyness())
                .map(k -> k - move.logForwardMove())
                .toArray();
        int[] kept = IntStream.range(0, moneyness.length)
                .filter(q -> QuoteBand.exact(moneyness[q], movedDeviation(move, moneyness[q]))
                        .nearlyResolved())
                .toArray();
        double[] keptMoneyness = kept.length == 0
                ? new double[1]
                : Arrays.stream(kept).mapToDouble(q -> moneyness[q]).toArray();
        double[] all = widthsOfMove();
        double[] widths = kept.length == 0
                ? new double[] {Arrays.stream(all).min().orElseThrow()}
                : Arrays.stream(kept).mapToDouble(q -> all[q]).toArray();
        double atTheOldMoney = movedDeviation(move, -move.logForwardMove())
                / end.deviation(end.grid().middle());
        LocalVolatilityCurve guess = curve.moved(
                move.logForwardMove(),
                FastMath.log(atTheOldMoney * Math.sqrt(interval().to() / move.time())));
        return new ExpiryObjective(
                        interval().between(from, move.time()),
                        keptMoneyness,
                        Arrays.stream(keptMoneyness)
                                .map(k -> movedDeviation(move, k))
                                .toArray(),
                        new double[widths.length],
                        widths,
                        guess.logs(),
                        objective.priorWeight(),
                        true)
                .minimise(guess, start, execution);
    }
}
