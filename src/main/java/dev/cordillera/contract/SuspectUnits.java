package dev.cordillera.contract;

import dev.cordillera.contract.cliquet.Cliquet;
import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.Napoleon;
import dev.cordillera.contract.cliquet.ReverseCliquet;
import dev.cordillera.contract.cliquet.SwingCliquet;
import dev.cordillera.contract.mountain.Atlas;
import dev.cordillera.contract.mountain.BarrierRange;
import dev.cordillera.contract.mountain.Everest;
import dev.cordillera.contract.mountain.Himalaya;
import dev.cordillera.contract.mountain.HimalayaFormula;
import dev.cordillera.contract.mountain.LockedAsset;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.contract.vanilla.European;
import dev.cordillera.contract.vanilla.ForwardStart;
import dev.cordillera.contract.variance.SwapOnVariance;
import dev.cordillera.contract.variance.VarianceContract;
import dev.cordillera.contract.variance.VarianceSwap;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds terms that are valid, but far more likely in another unit. They are priced as written, with a warning. */
final class SuspectUnits {
    /** A level within this factor of the spot, or a performance within it of 1, is not far from it. */
    private static final double NEAR = 5;

    /** The size above which a return over one period is in doubt. */
    private static final double PERIOD_RETURN = 1;

    /** The same for a return or a performance over the contract's life. Long notes do pay coupons of 200%. */
    private static final double LIFE_RETURN = 3;

    /** A volatility of 200%. */
    private static final double VARIANCE = 4;

    private static final String NEVER_PAYS = "so the payment can never be positive";

    private final Contract contract;
    private final double[] observations;
    private final String pointer;
    private final List<Warning> warnings = new ArrayList<>();

    private SuspectUnits(Contract contract, double[] observations, String pointer) {
        this.pointer = pointer;
        this.contract = contract;
        this.observations = observations;
    }

    static List<Warning> of(Contract contract, double[] observations, List<Underlying> assets) {
        SuspectUnits slips = new SuspectUnits(contract, observations, "/contract/");
        assets.forEach(slips::prices);
        slips.decimals();
        slips.caps();
        return slips.warnings;
    }

    /** A ladder of prices may reach far from the spot, so it is in doubt only if it is nowhere near. */
    static List<Warning> ofLadder(European option, List<Double> strikes, Underlying asset) {
        SuspectUnits slips = new SuspectUnits(option, new double[0], "/strikeLadder/");
        for (int i = 0; i < strikes.size(); i++) {
            slips.price(strikes.get(i), Integer.toString(i), asset, 0);
        }
        return slips.warnings.size() < strikes.size()
                ? List.of()
                : slips.warnings.stream().limit(1).toList();
    }

    private void prices(Underlying asset) {
        double first = observations[0];
        double last = observations[observations.length - 1];
        if (contract instanceof European option) {
            price(option.strike(), "strike", asset, 0);
        }
        if (contract instanceof VarianceSwap swap && swap.corridor() != null) {
            price(swap.corridor().lower(), "corridor/lower", asset, first);
            price(swap.corridor().upper(), "corridor/upper", asset, first);
        }
        if (contract instanceof SingleAssetContract single) {
            price(single.statedInitialLevel(), "initialLevel", asset, first);
            price(single.finalLevel(), "finalLevel", asset, last);
        }
        if (contract instanceof MountainRange basket) {
            levels(basket.initialLevels(), "initialLevels/", asset, first);
            levels(basket.finalLevels(), "finalLevels/", asset, last);
        }
    }

    private void levels(@Nullable List<AssetLevel> levels, String field, Underlying asset, double years) {
        for (int i = 0; levels != null && i < levels.size(); i++) {
            if (levels.get(i).asset().equals(asset.name())) {
                price(levels.get(i).level(), field + i + "/level", asset, years);
            }
        }
    }

    private void decimals() {
        if (contract instanceof Cliquet cliquet) {
            decimal(cliquet.localFloor(), "localFloor", PERIOD_RETURN);
            decimal(cliquet.localCap(), "localCap", PERIOD_RETURN);
            decimal(cliquet.globalFloor(), "globalFloor", LIFE_RETURN);
            decimal(cliquet.globalCap(), "globalCap", LIFE_RETURN);
            decimal(cliquet.coupon(), "coupon", LIFE_RETURN);
        } else if (contract instanceof ReverseCliquet cliquet) {
            decimal(cliquet.coupon(), "coupon", LIFE_RETURN);
            decimal(cliquet.globalFloor(), "globalFloor", LIFE_RETURN);
        } else if (contract instanceof Napoleon cliquet) {
            decimal(cliquet.coupon(), "coupon", LIFE_RETURN);
            decimal(cliquet.globalFloor(), "globalFloor", LIFE_RETURN);
        } else if (contract instanceof SwingCliquet cliquet) {
            decimal(cliquet.strike(), "strike", PERIOD_RETURN);
            decimal(cliquet.globalCap(), "globalCap", LIFE_RETURN);
        } else if (contract instanceof Himalaya range) {
            decimal(range.localFloor(), "localFloor", LIFE_RETURN);
            decimal(range.localCap(), "localCap", LIFE_RETURN);
            decimal(range.globalFloor(), "globalFloor", LIFE_RETURN);
            decimal(range.globalCap(), "globalCap", LIFE_RETURN);
            locked(Objects.requireNonNullElse(range.locked(), List.of()));
        } else if (contract instanceof Everest range) {
            decimal(range.coupon(), "coupon", LIFE_RETURN);
        } else if (contract instanceof Atlas range) {
            performance(range.strike(), "strike");
        } else if (contract instanceof BarrierRange range) {
            decimal(range.coupon(), "coupon", LIFE_RETURN);
            performance(range.strike(), "strike");
            barriers(range.barriers().floor(), range.barriers().cap());
        } else if (contract instanceof ForwardStart option) {
            performance(option.strike(), "strike");
        } else if (contract instanceof VarianceContract variance) {
            variance(variance.varianceStrike());
        }
    }

    /** A cap is in doubt if, whatever the prices do, it leaves the holder nothing to gain. */
    private void caps() {
        int periods = observations.length - 1;
        if (contract instanceof Cliquet cliquet) {
            CliquetFormula rule = cliquet.formula(0);
            returnCaps(cliquet.localCap(), rule.reach(0, periods), rule.global());
        } else if (contract instanceof SwingCliquet cliquet) {
            returnCaps(null, Bounds.NONE, cliquet.formula(0).global());
        } else if (contract instanceof Himalaya range) {
            HimalayaFormula rule = range.rule(periods);
            returnCaps(range.localCap(), rule.reach(0, periods), rule.global());
        } else if (contract instanceof SwapOnVariance swap && Objects.equals(swap.capMultiple(), 1.0)) {
            warn("capMultiple", 1, "which caps at the strike itself, " + NEVER_PAYS + "; the usual multiple is 2.5");
        }
    }

    private void returnCaps(@Nullable Double localCap, Bounds reach, Bounds global) {
        String meaningAndCure =
                NEVER_PAYS + "; a cap is a return, so for at most 8% write 0.08, and for none leave it out";
        if (global.cap() <= 0) {
            warn("globalCap", global.cap(), meaningAndCure);
        } else if (localCap != null && global.clamp(reach.cap()) <= 0) {
            warn("localCap", localCap, meaningAndCure);
        }
    }

    /**
     * A level is written in the shares of its time, which later splits have divided. An asset may have come a long way
     * since then, so a level near the next fixing is not in doubt. Nor is 0, which is the same in every unit.
     */
    private void price(@Nullable Double level, String field, Underlying asset, double years) {
        if (level == null || level == 0) {
            return;
        }
        double today = asset.inTodaysShares(level, years);
        if (near(today / asset.spot()) || near(today / asset.nextFixingOrSpot(years))) {
            return;
        }
        double spot = asset.spot() / asset.inTodaysShares(1, years);
        double fraction = level > 2 ? level / 100 : level;
        String cure = fraction >= 0.25 && fraction <= 2
                ? "for " + Require.text(100 * fraction) + "% of the spot, write " + Require.text(fraction * spot)
                : "check its unit, and that " + asset.pointer() + "/splits is complete";
        warn(field, level, "a price in currency, and the spot is " + Require.text(spot) + "; " + cure);
    }

    private static boolean near(double ratio) {
        return ratio >= 1 / NEAR && ratio <= NEAR;
    }

    private void decimal(@Nullable Double value, String field, double largest) {
        if (value != null && Math.abs(value) > largest) {
            warn(
                    field,
                    value,
                    "a decimal that means " + Require.text(100 * value) + "%; for " + Require.text(value) + "%, write "
                            + Require.text(value / 100));
        }
    }

    private void performance(double value, String field) {
        if (value > LIFE_RETURN) {
            warn(field, value, "a multiple of the initial level; if it is a price, divide it by that level");
        } else if (value > 0 && !near(value)) {
            warn(field, value, "a multiple of the initial level; if it is a return, add 1");
        }
    }

    private void locked(List<LockedAsset> removals) {
        for (int i = 0; i < removals.size(); i++) {
            performance(removals.get(i).performance(), "locked/" + i + "/performance");
        }
    }

    private void barriers(double lower, double upper) {
        if (lower > 1) {
            warn("lowerBarrier", lower, "which lies above the initial level; for 70% of that level, write 0.7");
        } else if (lower > 0 && !near(lower)) {
            warn("lowerBarrier", lower, "a multiple of the initial level; for a fall of 10%, write 0.9");
        }
        if (upper < 1) {
            warn("upperBarrier", upper, "which lies below the initial level; for a rise of 60%, write 1.6");
        } else if (Double.isFinite(upper)) {
            performance(upper, "upperBarrier");
        }
    }

    private void variance(@Nullable Double strike) {
        if (strike != null && strike > VARIANCE) {
            warn(
                    "varianceStrike",
                    strike,
                    "the variance of a volatility of " + Math.round(100 * Math.sqrt(strike))
                            + "%; for a volatility of 20%, write 0.04");
        }
    }

    private void warn(String field, double value, String meaningAndCure) {
        warnings.add(
                new Warning("SUSPECT_UNIT", pointer + field + " is " + Require.text(value) + ", " + meaningAndCure));
    }
}
