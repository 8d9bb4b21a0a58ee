package dev.cordillera.market;

import dev.cordillera.math.SortedArrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * An asset's forwards under Buehler's model of dividends (Volatility and Dividends, 2010). With R(t) the growth at the rate
 * less the borrow, times one less each proportion paid up to t,
 *
 * <pre>
 * floor(t)       = R(t) sum of cash / R(ex-time) over the dividends after t
 * pureForward(t) = R(t) (spot - floor(0))
 * S(t)           = pureForward(t) X(t) + floor(t)
 * </pre>
 *
 * <p>Models and surfaces describe the martingale X, which starts at 1. The pure price {@code S - floor} is the part of the price
 * that is not owed as cash dividends. Without any, it is the price. At an ex-time the dividend has already been paid.
 */
public final class ForwardCurve {
    /** The widest log growth between two stated forwards that the search for the borrow considers. */
    private static final double MAX_LOG_GROWTH = 200;

    private final double spot;
    private final LogGrowthCurve carry;
    private final List<ExDividend> dividends;
    private final double[] exYears;

    /** By the number of dividends paid: the logarithm of what their proportions leave. */
    private final double[] logKept;

    /** By the number of dividends paid: today's value of the cash in the rest. */
    private final double[] cashToCome;

    /**
     * Creates the curve.
     *
     * @param carry the growth between ex-times
     * @param dividends the future ones, earliest first
     */
    public ForwardCurve(double spot, LogGrowthCurve carry, List<ExDividend> dividends) {
        this.spot = spot;
        this.carry = carry;
        this.dividends = dividends;
        int count = dividends.size();
        exYears = dividends.stream().mapToDouble(ExDividend::years).toArray();
        logKept = new double[count + 1];
        cashToCome = new double[count + 1];
        for (int i = 0; i < count; i++) {
            logKept[i + 1] = logKept[i] + StrictMath.log(dividends.get(i).drop().kept());
        }
        for (int i = count - 1; i >= 0; i--) {
            double cash = dividends.get(i).drop().cash();
            cashToCome[i] =
                    cashToCome[i + 1] + (cash == 0 ? 0 : cash * StrictMath.exp(-carry.at(exYears[i]) - logKept[i + 1]));
        }
    }

    /** The curve through stated forwards (years to price), with a constant borrow between them and the last carry continued. */
    public static ForwardCurve through(double spot, NavigableMap<Double, Double> forwards, List<ExDividend> dividends) {
        NavigableMap<Double, Double> knots = new TreeMap<>();
        double from = 0;
        double level = spot;
        double dividendsAdded = 0;
        int paid = 0;
        for (Map.Entry<Double, Double> forward : forwards.entrySet()) {
            double to = forward.getKey();
            int first = paid;
            while (paid < dividends.size()
                    && !YearFractions.before(to, dividends.get(paid).years())) {
                paid++;
            }
            if (paid > first) {
                dividendsAdded += logGrowth(level, from, forward.getValue(), to, dividends.subList(first, paid))
                        - StrictMath.log(forward.getValue() / level);
            }
            knots.put(to, StrictMath.log(forward.getValue() / spot) + dividendsAdded);
            from = to;
            level = forward.getValue();
        }
        return new ForwardCurve(spot, LogGrowthCurve.lastRateContinued(knots), dividends);
    }

    /** The growth at a constant rate that takes one forward to the next, through the dividends between them. */
    private static double logGrowth(double start, double from, double end, double to, List<ExDividend> between) {
        UnivariateFunction miss = growth -> {
            double level = start;
            double time = from;
            for (ExDividend dividend : between) {
                level = dividend.drop().after(level * StrictMath.exp(growth * (dividend.years() - time) / (to - from)));
                time = dividend.years();
            }
            return level * StrictMath.exp(growth * (to - time) / (to - from)) / end - 1;
        };
        double lowest = StrictMath.log(end / start) - 1;
        double highest = lowest + 2;
        while (miss.value(highest) < 0 && highest < MAX_LOG_GROWTH) {
            highest += 2;
        }
        // Cash that no growth can pay leaves a floor above the spot, which the asset then refuses.
        return miss.value(highest) >= 0 ? new BrentSolver(1e-15, 1e-15, 0).solve(1000, miss, lowest, highest) : lowest;
    }

    public double spot() {
        return spot;
    }

    /** The growth between ex-times: the rate less the borrow or the dividend yield. */
    public LogGrowthCurve carry() {
        return carry;
    }

    /** The future dividends, earliest first. */
    public List<ExDividend> dividends() {
        return dividends;
    }

    /** Whether any cash is still to be paid. Returns then depend on the level of X. */
    public boolean paysCash() {
        return cashToCome[0] > 0;
    }

    /** {@code ln R(t)}, the growth of the pure price. */
    public double logGrowth(double years) {
        return carry.at(years) + logKept[paidBy(years)];
    }

    /** The logarithm of what the proportional dividends in {@code (after, upTo]} leave of the price. */
    public double logKept(double after, double upTo) {
        return logKept[paidBy(upTo)] - logKept[paidBy(after)];
    }

    /** {@code ln(forward / spot)}. */
    public double logForward(double years) {
        return paysCash() ? StrictMath.log(forward(years) / spot) : logGrowth(years);
    }

    /** The floor over the pure forward. It changes only at ex-times, and the price is the pure forward times X plus this. */
    public double displacement(double years) {
        return cashToCome[paidBy(years)] / pureSpot();
    }

    /** The displacement of the price at one time less the dividends up to another, which a return that adds them back starts from. */
    public double displacementLessDividends(double from, double to) {
        DividendDrop drop = dividendsIn(from, to).stream()
                .map(ExDividend::drop)
                .reduce(DividendDrop.NONE, DividendDrop::followedBy);
        return displacement(from) - drop.cash() / (drop.kept() * pureForward(from));
    }

    /** The value at a time of the cash dividends after it, which the price cannot fall below. */
    public double floor(double years) {
        double cash = cashToCome[paidBy(years)];
        return cash == 0 ? 0 : cash * StrictMath.exp(logGrowth(years));
    }

    public double pureSpot() {
        return spot - cashToCome[0];
    }

    public double pureForward(double years) {
        return pureSpot() * StrictMath.exp(logGrowth(years));
    }

    public double forward(double years) {
        return pureForward(years) + floor(years);
    }

    /** The dividends with ex-times in {@code (after, upTo]}. */
    public List<ExDividend> dividendsIn(double after, double upTo) {
        return dividends.subList(paidBy(after), Math.max(paidBy(after), paidBy(upTo)));
    }

    private int paidBy(double years) {
        return SortedArrays.floor(exYears, years + YearFractions.TOLERANCE) + 1;
    }

    ForwardCurve withSpot(double other) {
        return new ForwardCurve(other, carry, dividends);
    }

    ForwardCurve withCarry(LogGrowthCurve other) {
        return new ForwardCurve(spot, other, dividends);
    }

    /** Another curve's carry and dividends, from this spot. One share of this curve is so many of the other's. */
    ForwardCurve growingAs(ForwardCurve other, double splitRatio) {
        return new ForwardCurve(
                spot,
                other.carry,
                other.dividends.stream()
                        .map(dividend ->
                                new ExDividend(dividend.years(), dividend.drop().withCashTimes(splitRatio)))
                        .toList());
    }

    /** This curve with a constant added to the carry. */
    ForwardCurve plusRate(double shift) {
        return new ForwardCurve(spot, carry.plusRate(shift), dividends);
    }

    /** The curve once some years have passed, in which the spot has moved by the dividends alone. */
    ForwardCurve rolled(double elapsed) {
        double later = spot;
        for (ExDividend dividend : dividendsIn(0, elapsed)) {
            later = dividend.drop().after(later);
        }
        List<ExDividend> left = dividends.stream()
                .skip(paidBy(elapsed))
                .map(dividend -> new ExDividend(dividend.years() - elapsed, dividend.drop()))
                .toList();
        return new ForwardCurve(later, carry.rolled(elapsed), left);
    }
}
