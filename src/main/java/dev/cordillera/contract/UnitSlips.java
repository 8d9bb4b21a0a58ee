package dev.cordillera.contract;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds terms that are valid, but far more likely in another unit. They are priced as written, with a warning. */
public final class UnitSlips {
    /** A price within this factor of the spot is never in doubt. */
    private static final double NEAR = 5;

    /** The size above which a return over one period is in doubt. */
    private static final double PERIOD_RETURN = 1;

    /** The same for a return or a performance over the contract's life. Long notes do pay coupons of 200%. */
    private static final double LIFE_RETURN = 3;

    /** A volatility of 200%. */
    private static final double VARIANCE = 4;

    private final Contract contract;
    private final List<Warning> warnings = new ArrayList<>();

    private UnitSlips(Contract contract) {
        this.contract = contract;
    }

    /** The warnings for a contract, given the assets of its {@link Claim}. */
    public static List<Warning> of(Contract contract, List<Underlying> assets) {
        UnitSlips slips = new UnitSlips(contract);
        assets.forEach(slips::prices);
        slips.decimals();
        return slips.warnings;
    }

    private void prices(Underlying asset) {
        if (contract instanceof European option) {
            price(option.strike(), "strike", asset.spot());
        }
        if (contract instanceof VarianceSwap swap && swap.corridor() != null) {
            double spot = spotInFirstShares(asset);
            price(swap.corridor().lower(), "corridor/lower", spot);
            price(swap.corridor().upper(), "corridor/upper", spot);
        }
        if (contract instanceof SingleAssetContract single) {
            initialLevel(single.statedInitialLevel(), "initialLevel", asset);
        }
        if (contract instanceof MountainRange basket && basket.initialLevels() != null) {
            List<AssetLevel> levels = basket.initialLevels();
            for (int i = 0; i < levels.size(); i++) {
                if (levels.get(i).asset().equals(asset.name())) {
                    initialLevel(levels.get(i).level(), "initialLevels/" + i + "/level", asset);
                }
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

    /** A level far from the spot that would be ordinary as a fraction or a percentage of it. */
    private void price(@Nullable Double level, String field, double spot) {
        if (level == null || (level >= spot / NEAR && level <= spot * NEAR)) {
            return;
        }
        double fraction = level > 2 ? level / 100 : level;
        if (fraction >= 0.25 && fraction <= 2) {
            warn(
                    field,
                    level,
                    "a price in currency, and the spot is " + Require.text(spot) + "; for "
                            + Require.text(100 * fraction) + "% of the spot, write " + Require.text(fraction * spot));
        }
    }

    /** An asset may have come a long way since its start, so only the levels of a rebased index are in doubt. */
    private void initialLevel(@Nullable Double level, String field, Underlying asset) {
        if (level != null && (level == 1 || level == 100)) {
            price(level, field, spotInFirstShares(asset));
        }
    }

    /** Levels are written in the shares of the first observation, which later splits have divided. */
    private double spotInFirstShares(Underlying asset) {
        return asset.spot() / asset.inTodaysShares(1, contract.observations(asset.axis())[0]);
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
        }
    }

    private void barriers(double lower, double upper) {
        if (lower > 1) {
            warn("lowerBarrier", lower, "which lies above the initial level; for 70% of that level, write 0.7");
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
        warnings.add(new Warning(
                "SUSPECT_UNIT", "/contract/" + field + " is " + Require.text(value) + ", " + meaningAndCure));
    }
}
