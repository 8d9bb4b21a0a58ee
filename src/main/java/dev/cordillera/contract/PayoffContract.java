package dev.cordillera.contract;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.paths.ReportedMean;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A contract with a payoff of its own, as all have but a package of other contracts. */
public interface PayoffContract extends Contract {

    /** When it pays, as a date; default the last observation. A payment due on the valuation date still counts. */
    @Nullable
    LocalDate paymentDate();

    /** When it pays, in years (ACT/365F) from the valuation date; not with paymentDate. */
    @Nullable
    Double paymentYears();

    /** The observation times in years from now, earliest first. */
    double[] observations(TimeAxis axis);

    /** The times at which a strike is set or an option struck on one expires; none for a contract of another kind. */
    default double[] resets(TimeAxis axis) {
        return new double[0];
    }

    /**
     * Fixes the past from the market.
     *
     * @param modelAssets the assets that the model names, which a basket contract falls back on
     */
    ResolvedContract resolve(MarketState market, List<String> modelAssets);

    /** The asset that a model of one asset would describe. */
    Underlying soleUnderlying(MarketState market);

    /** The names of the market's assets that it is written on, whether or not it still depends on them. */
    List<String> assetsIn(MarketState market, List<String> modelAssets);

    /** The contract's strike in its own unit, if it has one that a ladder can vary. */
    default Optional<StrikeUnit> strikeUnit() {
        return Optional.empty();
    }

    /** The means that follow from a long position's expected payment in currency, as a swap's fair level does. */
    default Map<ReportedMean, Double> impliedMeans(double expectedAmount) {
        return Map.of();
    }

    /** Warnings of terms that are valid, but together look like a slip. */
    default List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        return List.of();
    }

    /** Whether its gains are settled every day, as a listed future's are, so that its value is not discounted. */
    default boolean marginedDaily() {
        return false;
    }

    /** The last payment time in years from now; negative once it is past. */
    default double paymentTime(TimeAxis axis) {
        Require.name(currency(), "/contract/currency");
        Require.optionalTime(paymentDate(), paymentYears(), "/contract/payment");
        double[] observations = observations(axis);
        double last = observations[observations.length - 1];
        if (paymentDate() == null && paymentYears() == null) {
            return last;
        }
        double payment = axis.years(paymentDate(), paymentYears(), "/contract/payment");
        Require.that(
                !YearFractions.before(payment, last),
                paymentDate() != null ? "/contract/paymentDate" : "/contract/paymentYears",
                "must not be before the last observation (" + axis.describe(last) + ")");
        return Math.max(payment, last);
    }
}
