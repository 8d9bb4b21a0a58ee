package dev.cordillera.contract;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.contract.cliquet.CliquetContract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.vanilla.VanillaContract;
import dev.cordillera.contract.variance.VarianceContract;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The terms of a trade. It pays once. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(VanillaContract.class),
    @JsonSubTypes.Type(VarianceContract.class),
    @JsonSubTypes.Type(CliquetContract.class),
    @JsonSubTypes.Type(MountainRange.class)
})
public interface Contract extends TaggedUnionMember {
    /** The side held; default LONG. */
    @Nullable
    Position position();

    /** Currency of the payment; must be the market's, if both are given. */
    @Nullable
    String currency();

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

    /** Warnings of terms that are valid, but together look like a slip. */
    default List<Warning> termWarnings(MarketState market, int periods) {
        return List.of();
    }

    /** The payment time in years from now; negative once it is paid. */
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
