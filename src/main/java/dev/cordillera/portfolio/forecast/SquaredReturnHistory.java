package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Require;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** One asset's squared daily log returns. */
public final class SquaredReturnHistory {
    /** Trading days in a year. */
    public static final int TRADING_DAYS_PER_YEAR = 252;

    /** The square of a return of one basis point. The inverse transform of zero would be minus infinity. */
    static final double MIN_SQUARED_RETURN = 1e-8;

    private final String name;
    private final String pointer;
    private final double[] squares;

    /**
     * Reads closes, oldest first.
     *
     * @param pointer where the request holds them
     */
    public SquaredReturnHistory(String name, List<Double> prices, String pointer) {
        this.name = name;
        this.pointer = pointer;
        squares = new double[prices.size() - 1];
        for (int day = 0; day < squares.length; day++) {
            double logReturn = FastMath.log(prices.get(day + 1) / prices.get(day));
            squares[day] = logReturn * logReturn;
        }
        Require.that(
                2 * flooredReturns() <= squares.length,
                pointer,
                "is constant, or moves by less than a basis point, on " + flooredReturns() + " of " + squares.length
                        + " days, so it has no variance to forecast; give closes that move on most days");
    }

    String name() {
        return name;
    }

    String pointer() {
        return pointer;
    }

    /** The floored squares under the inverse Hardy-Littlewood-Gauss transform. */
    double[] transformed() {
        return Arrays.stream(squares)
                .map(square -> HardyLittlewoodTransform.inverse(Math.max(square, MIN_SQUARED_RETURN)))
                .toArray();
    }

    int flooredReturns() {
        return (int) Arrays.stream(squares)
                .filter(square -> square < MIN_SQUARED_RETURN)
                .count();
    }

    boolean hasUnchangedClose() {
        return Arrays.stream(squares).anyMatch(square -> square == 0);
    }

    /** The largest size of a log return. */
    double largestAbsoluteReturn() {
        return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
    }

    /** Annualised, over the whole history. */
    double variance() {
        return TRADING_DAYS_PER_YEAR * StatUtils.mean(squares);
    }

    /** The annualised variances of all rolling windows of this many days, or of half the history if that is shorter. */
    DoubleSummaryStatistics rollingVariances(int days) {
        int length = Math.min(days, squares.length / 2);
        return IntStream.rangeClosed(0, squares.length - length)
                .mapToDouble(first -> TRADING_DAYS_PER_YEAR * StatUtils.sum(squares, first, length) / length)
                .summaryStatistics();
    }
}
