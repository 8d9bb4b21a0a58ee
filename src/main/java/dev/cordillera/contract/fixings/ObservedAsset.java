package dev.cordillera.contract.fixings;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.failure.Require;
import dev.cordillera.market.LogGrowthCurve;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One asset on a contract's schedule, with the levels that the contract states in place of fixings. */
public final class ObservedAsset {
    private final Underlying asset;
    private final double[] years;
    private final @Nullable Double initialLevel;
    private final @Nullable Double finalLevel;

    ObservedAsset(
            Underlying asset,
            double[] years,
            @Nullable Double initialLevel,
            @Nullable Double finalLevel,
            String finalPointer) {
        Require.that(
                finalLevel == null || years[years.length - 1] + asset.axis().elapsedYears() <= YearFractions.TOLERANCE,
                finalPointer,
                "cannot be known before the last observation; remove it");
        this.asset = asset;
        this.years = years;
        this.initialLevel = initialLevel;
        this.finalLevel = finalLevel;
    }

    public static ObservedAsset of(SingleAssetContract contract, MarketState market, double[] years) {
        Require.price(contract.statedInitialLevel(), "/contract/initialLevel");
        Require.price(contract.finalLevel(), "/contract/finalLevel");
        return new ObservedAsset(
                contract.soleUnderlying(market),
                years,
                contract.statedInitialLevel(),
                contract.finalLevel(),
                "/contract/finalLevel");
    }

    public Underlying asset() {
        return asset;
    }

    public double[] years() {
        return years;
    }

    public int periods() {
        return years.length - 1;
    }

    public int periodsFixed() {
        return ContractProgress.periodsFixed(years);
    }

    /** Whether the initial level is known, as it is once observed or when the contract states it. */
    public boolean struck() {
        return years[0] <= 0 || initialLevel != null;
    }

    /** The level at an observation that is fixed, in today's shares. */
    public double level(int observation) {
        return level(observation, asset::observed);
    }

    /** The same as a barrier, a corridor or a ranking sees it. */
    public double tested(int observation) {
        return level(observation, asset::observedUnbumped);
    }

    private double level(int observation, DoubleUnaryOperator close) {
        Double stated = stated(observation);
        return stated != null
                ? asset.inTodaysShares(stated, years[observation])
                : close.applyAsDouble(years[observation]);
    }

    private @Nullable Double stated(int observation) {
        if (observation == 0 && initialLevel != null) {
            return initialLevel;
        }
        return observation == periods() ? finalLevel : null;
    }

    boolean lacksFixing(int observation) {
        return stated(observation) == null && asset.lacksFixing(years[observation]);
    }

    /** Refuses unless every past observation has a level, and names all that have none. */
    public ObservedAsset withEveryFixing() {
        MissingFixings missing = new MissingFixings(years);
        for (int observation = 0; observation < years.length && years[observation] < 0; observation++) {
            missing.check(this, observation);
        }
        missing.requireNone();
        return this;
    }

    /** The periods not yet fixed. A running one is struck at its last fixing. */
    public OpenPeriods openPeriods() {
        return openPeriods(asset.carry(), struck() ? level(periodsFixed()) : 0);
    }

    /**
     * The periods not yet fixed, with a chosen drift.
     *
     * @param base what the running period's return is measured from; unused before the contract is struck
     */
    public OpenPeriods openPeriods(LogGrowthCurve growth, double base) {
        double[] boundaries = Arrays.copyOfRange(years, periodsFixed(), years.length);
        double[] drifts = new double[boundaries.length - 1];
        Arrays.setAll(drifts, i -> growth.between(boundaries[i], boundaries[i + 1]));
        if (struck()) {
            drifts[0] += StrictMath.log(asset.forward(boundaries[0]) / base);
            boundaries[0] = 0;
        }
        return new OpenPeriods(boundaries, drifts);
    }
}
