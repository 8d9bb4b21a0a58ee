package dev.cordillera.contract.vanilla;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_TODAY;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pays notional times max(S - strike, 0) for a call, or max(strike - S, 0) for a put, on the price S at expiry.
 *
 * @param strike strike in currency, in today's shares
 * @param notional number of shares or index units
 */
@JsonTypeName("EUROPEAN")
public record European(
        OptionType optionType,
        @Unit(PRICE_TODAY) double strike,
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double notional,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable String underlying,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements VanillaContract {
    public European {
        StrikeUnit.PRICE.check(strike, "strike");
        Require.time(expiryDate, expiryYears, "expiry");
        TermChecks.notional(notional, "notional");
    }

    @Override
    public double[] observations(TimeAxis axis) {
        return new double[] {expiryTime(axis)};
    }

    @Override
    public Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.PRICE);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedAsset observed =
                ObservedAsset.of(this, market, observations(market.axis())).withEveryFixing();
        Underlying asset = observed.asset();
        double expiry = observed.years()[0];
        DoubleFunction<Payoff> payoff = k -> expiry > 0
                ? VanillaPayoff.onPrice(optionType, asset, expiry, 1, k)
                : new KnownPayoff(VanillaPayoff.pay(optionType, observed.price(0), k));
        return ResolvedContract.of(
                notional, notional * asset.spot(), strike, payoff, List.of(asset), ContractProgress.NONE);
    }
}
