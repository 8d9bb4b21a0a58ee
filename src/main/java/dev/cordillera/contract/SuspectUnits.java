package dev.cordillera.contract;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds terms that are valid, but far more likely in another unit. They are priced as written, with a warning. */
public final class SuspectUnits {
    /** A level within this factor of the spot, or a performance within it of 1, is not far from it. */
    private static final double NEAR = 5;

    /** The size above which a return over one period is in doubt. */
    private static final double PERIOD_RETURN = 1;

    /** The same for a return or a performance over the contract's life. Long notes do pay coupons of 200%. */
    private static final double LIFE_RETURN = 3;

    /** A volatility of 200%. */
    private static final double VARIANCE = 4;

    /** A volatility of 2%. A level below it is more likely a decimal. */
    private static final double LEAST_INDEX_POINTS = 2;

    private final double[] observations;

    private final List<Warning> warnings = new ArrayList<>();

    private final List<Underlying> assets;

    private SuspectUnits(double[] observations, List<Underlying> assets) {
        this.observations = observations;
        this.assets = assets;
    }

    /** Checks every term that declares its {@link Unit}. */
    static List<Warning> of(PayoffContract contract, double[] observations, List<Underlying> assets) {
        SuspectUnits units = new SuspectUnits(observations, assets);
        units.check(contract, null, "/contract");
        return units.warnings;
    }

    /** The warning for a cap that, whatever the prices do, leaves the holder nothing to gain. */
    public static Warning capOnAllGains(String field, double value, String meaning, String cure) {
        return warning("/contract/" + field, value, meaning + "so the payment can never be positive; " + cure);
    }

    /** A ladder may reach far from the money, so it is in doubt only if all its strikes are. */
    static List<Warning> ofLadder(List<Double> strikes, Unit.UnitKind unit, Underlying asset) {
        SuspectUnits units = new SuspectUnits(new double[0], List.of(asset));
        units.check(strikes, unit, "/strikeLadder");
        return units.warnings.size() < strikes.size()
                ? List.of()
                : units.warnings.stream().limit(1).toList();
    }

    private void check(@Nullable Object term, Unit.@Nullable UnitKind unit, String field) {
        if (term instanceof Double value && unit != null) {
            number(value, unit, field, assets);
        } else if (term instanceof AssetLevel stated && unit != null) {
            List<Underlying> named = assets.stream()
                    .filter(asset -> asset.name().equals(stated.asset()))
                    .toList();
            number(stated.level(), unit, field + "/level", named);
        } else if (term instanceof List<?> entries) {
            for (int i = 0; i < entries.size(); i++) {
                check(entries.get(i), unit, field + "/" + i);
            }
        } else if (term instanceof Record terms && !(term instanceof Schedule)) {
            for (RecordComponent component : ContractFields.of(terms)) {
                Unit declared = component.getAnnotation(Unit.class);
                Object value = ContractFields.value(terms, component);
                if (value != null) {
                    check(value, declared == null ? null : declared.value(), field + "/" + component.getName());
                }
            }
        }
    }

    private void number(double value, Unit.UnitKind unit, String field, List<Underlying> priced) {
        switch (unit) {
            case PRICE_TODAY -> priced.forEach(asset -> price(value, field, asset, 0));
            case PRICE_AT_START -> priced.forEach(asset -> price(value, field, asset, observations[0]));
            case PRICE_AT_END ->
                priced.forEach(asset -> price(value, field, asset, observations[observations.length - 1]));
            case PERIOD_RETURN -> decimal(value, field, PERIOD_RETURN);
            case LIFE_RETURN -> decimal(value, field, LIFE_RETURN);
            case PERFORMANCE -> performance(value, field);
            case LOWER_BARRIER -> lowerBarrier(value, field);
            case UPPER_BARRIER -> upperBarrier(value, field);
            case INDEX_POINTS -> indexPoints(value, field);
            case VARIANCE -> variance(value, field);
        }
    }

    /**
     * A level is written in the shares of its time, which later splits have divided. An asset may have come a long way
     * since then, so a level near the next fixing is not in doubt. Nor is 0, which is the same in every unit.
     */
    private void price(double level, String field, Underlying asset, double years) {
        if (level == 0) {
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

    private void decimal(double value, String field, double largest) {
        if (Math.abs(value) > largest) {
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

    private void lowerBarrier(double value, String field) {
        if (value > 1) {
            warn(field, value, "which lies above the initial level; for 70% of that level, write 0.7");
        } else if (value > 0 && !near(value)) {
            warn(field, value, "a multiple of the initial level; for a fall of 10%, write 0.9");
        }
    }

    private void upperBarrier(double value, String field) {
        if (value < 1) {
            warn(field, value, "which lies below the initial level; for a rise of 60%, write 1.6");
        } else {
            performance(value, field);
        }
    }

    private void indexPoints(double value, String field) {
        if (value > 0 && value < LEAST_INDEX_POINTS) {
            warn(
                    field,
                    value,
                    "in index points; for a volatility of " + Require.text(100 * value) + "%, write "
                            + Require.text(100 * value));
        }
    }

    private void variance(double value, String field) {
        if (value > VARIANCE) {
            warn(
                    field,
                    value,
                    "the variance of a volatility of " + Math.round(100 * Math.sqrt(value))
                            + "%; for a volatility of 20%, write 0.04");
        }
    }

    private void warn(String field, double value, String meaningAndCure) {
        warnings.add(warning(field, value, meaningAndCure));
    }

    private static Warning warning(String field, double value, String meaningAndCure) {
        return new Warning("SUSPECT_UNIT", field + " is " + Require.text(value) + ", " + meaningAndCure);
    }
}
