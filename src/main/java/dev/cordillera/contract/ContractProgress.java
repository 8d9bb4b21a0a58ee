package dev.cordillera.contract;

import dev.cordillera.contract.mountain.LockedAsset;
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
public record ContractProgress(
        @Nullable Integer periods,
        @Nullable Integer periodsFixed,
        @Nullable Double accruedVariance,
        @Nullable Double accruedReturn,
        @Nullable List<String> breached,
        @Nullable Boolean couponWon,
        @Nullable List<LockedAsset> locked,
        @Nullable Double lockedAmount) {
    public static final ContractProgress NONE = new ContractProgress(null, null, null, null, null, null, null, null);

    public static ContractProgress of(double[] observations) {
        return new ContractProgress(
                observations.length - 1, periodsFixed(observations), null, null, null, null, null, null);
    }

    public static int periodsFixed(double[] observations) {
        return (int)
                Arrays.stream(observations).skip(1).filter(time -> time <= 0).count();
    }

    public ContractProgress withVariance(@Nullable Double variance) {
        return new ContractProgress(periods, periodsFixed, variance, null, null, null, null, null);
    }

    public ContractProgress withReturn(@Nullable Double accrued) {
        return new ContractProgress(periods, periodsFixed, null, accrued, null, null, null, null);
    }

    public ContractProgress withBreaches(List<String> assets, @Nullable Boolean won) {
        return new ContractProgress(periods, periodsFixed, null, null, assets, won, null, null);
    }

    public ContractProgress withLocked(List<LockedAsset> assets, double amount) {
        return new ContractProgress(periods, periodsFixed, null, null, null, null, assets, amount);
    }
}
