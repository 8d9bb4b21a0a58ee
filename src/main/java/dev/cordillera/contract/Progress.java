package dev.cordillera.contract;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a contract has come. What does not apply to it is null.
 *
 * @param accruedVariance annualised over the periods fixed
 * @param accruedReturn a cliquet's sum, product or least of the returns fixed, before its coupon and global bounds
 * @param breached the assets that have crossed a barrier
 * @param couponWon whether the barriers held, once that is decided
 * @param locked a Himalaya's removals
 * @param lockedAmount the sum of their clamped returns
 */
public record Progress(
        @Nullable Integer periods,
        @Nullable Integer periodsFixed,
        @Nullable Double accruedVariance,
        @Nullable Double accruedReturn,
        @Nullable List<String> breached,
        @Nullable Boolean couponWon,
        @Nullable List<LockedAsset> locked,
        @Nullable Double lockedAmount) {
    static final Progress NONE = new Progress(null, null, null, null, null, null, null, null);

    static Progress of(double[] observations) {
        return new Progress(observations.length - 1, periodsFixed(observations), null, null, null, null, null, null);
    }

    static int periodsFixed(double[] observations) {
        return (int)
                Arrays.stream(observations).skip(1).filter(time -> time <= 0).count();
    }

    Progress withVariance(@Nullable Double variance) {
        return new Progress(periods, periodsFixed, variance, null, null, null, null, null);
    }

    Progress withReturn(@Nullable Double accrued) {
        return new Progress(periods, periodsFixed, null, accrued, null, null, null, null);
    }

    Progress withBreaches(List<String> assets, @Nullable Boolean won) {
        return new Progress(periods, periodsFixed, null, null, assets, won, null, null);
    }

    Progress withLocked(List<LockedAsset> assets, double amount) {
        return new Progress(periods, periodsFixed, null, null, null, null, assets, amount);
    }
}
