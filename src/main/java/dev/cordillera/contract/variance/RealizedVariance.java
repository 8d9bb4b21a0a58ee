package dev.cordillera.contract.variance;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Expression;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Realised variance {@code V = accrued + factor * sum of w r^2} over the open periods; when continuous, the one open
 * period's weighted quadratic variation takes the place of the sum.
 *
 * @param accrued the part of V that is fixed
 * @param periods the open periods; none once all are fixed
 * @param asset gives the prices that weights depend on
 * @param withDividends whether the contract adds dividends back
 * @param lastObserved when a running period started; otherwise the start of the first open one
 * @param lastLevel the price that a running period started from
 * @param sharePerPeriod what a period counted, or when continuous a year, adds to the share of a conditional strike
 * @param shareFixed that share so far
 * @param value V on each path
 * @param share the share of the strike that applies on each path; 1 unless the strike is conditional
 * @param running for a swap that can still knock out, whether each open period counts; otherwise empty
 * @param simulatedTerm a term of the contract that only {@code value} and {@code share} describe, if there is one
 */
public record RealizedVariance(
        boolean continuous,
        double factor,
        double accrued,
        OpenPeriods periods,
        ReturnWeight weight,
        Underlying asset,
        boolean withDividends,
        double lastObserved,
        double lastLevel,
        double sharePerPeriod,
        double shareFixed,
        Expression value,
        Expression share,
        List<Expression> running,
        @Nullable String simulatedTerm) {
    /** The martingale's quadratic variation per year, from now. */
    public static RealizedVariance continuous(Underlying asset, double years) {
        OpenPeriods whole = new OpenPeriods(
                new double[] {0, years}, new double[] {asset.carry().at(years)});
        return unweighted(true, 1 / years, 0, whole, asset, true, asset.spot());
    }

    /** The plain sum of some periods' squared returns as their drifts give them, or the martingale's quadratic variation. */
    public static RealizedVariance sumOfSquares(boolean continuous, OpenPeriods periods, Underlying asset) {
        return unweighted(continuous, 1, 0, periods.ofMartingale(), asset, true, asset.spot());
    }

    /** The same with every return still to come counted in full; empty where only the contract's own terms describe its returns. */
    public Optional<RealizedVariance> unweighted() {
        if (periods.approximate()) {
            return Optional.of(this).filter(own -> !weighted() && simulatedTerm == null);
        }
        return Optional.of(unweighted(continuous, factor, accrued, periods, asset, withDividends, lastLevel));
    }

    private static RealizedVariance unweighted(
            boolean continuous,
            double factor,
            double accrued,
            OpenPeriods periods,
            Underlying asset,
            boolean withDividends,
            double lastLevel) {
        Expression value = periods.sumOfSquares(continuous).affine(factor, accrued);
        return new RealizedVariance(
                continuous,
                factor,
                accrued,
                periods,
                new ReturnWeight.Even(),
                asset,
                withDividends,
                periods.start(),
                lastLevel,
                0,
                0,
                value,
                Expression.ONE,
                List.of(),
                null);
    }

    public boolean weighted() {
        return !(weight instanceof ReturnWeight.Even);
    }

    /** Whether its open part is a multiple of the plain sum of the squared log returns that the periods' drifts give. */
    public boolean plain() {
        return !weighted() && simulatedTerm == null && !periods.approximate();
    }

    /** Whether, sampled continuously, it depends on the price at every moment. */
    public boolean followsPrice() {
        return weighted() || periods.approximate();
    }

    /** Whether the strike is scaled by a count of periods. */
    public boolean conditional() {
        return weight.conditional() || !share.isConstant(1);
    }

    public boolean fixed() {
        return periods.count() == 0;
    }

    /** The payoff V itself. */
    public VariancePayoff itself() {
        return new VariancePayoff(
                this,
                VariancePayoff.VarianceMeasure.VARIANCE,
                VariancePayoff.PayoffForm.SWAP,
                0,
                Double.POSITIVE_INFINITY);
    }
}
