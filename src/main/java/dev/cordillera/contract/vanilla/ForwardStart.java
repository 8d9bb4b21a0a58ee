package dev.cordillera.contract.vanilla;

import static dev.cordillera.contract.Unit.UnitKind.PERFORMANCE;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.GeneralPayoff;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An option on the performance S(expiry) / S(start), paid on the notional.
 *
 * @param strike strike as a decimal of the price at the start; 1 is at the money
 * @param startDate when the strike is set, as a date; give this or startYears
 * @param startYears when the strike is set, in years (ACT/365F) from the valuation date; negative in the past
 * @param notional amount in currency
 * @param initialLevel price in currency that replaces the fixing at the start
 */
@JsonTypeName("FORWARD_START")
public record ForwardStart(
        OptionType optionType,
        @Unit(PERFORMANCE) double strike,
        @Nullable LocalDate startDate,
        @Nullable Double startYears,
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double notional,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements VanillaContract {
    public ForwardStart {
        StrikeUnit.PERFORMANCE.check(strike, "strike");
        Require.time(startDate, startYears, "start");
        Require.time(expiryDate, expiryYears, "expiry");
        TermChecks.notional(notional, "notional");
    }

    @Override
    public double[] observations(TimeAxis axis) {
        double start = axis.years(startDate, startYears, "/contract/start");
        double expiry = expiryTime(axis);
        Require.that(
                YearFractions.before(start, expiry),
                expiryDate != null ? "/contract/expiryDate" : "/contract/expiryYears",
                "must be after the start");
        return new double[] {start, expiry};
    }

    @Override
    public @Nullable Double statedInitialLevel() {
        return initialLevel;
    }

    @Override
    public Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.PERFORMANCE);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedAsset observed =
                ObservedAsset.of(this, market, observations(market.axis())).withEveryFixing();
        double payment = paymentTime(market.axis());
        return ResolvedContract.onNotional(
                notional, strike, k -> payoff(observed, k, payment), List.of(observed.asset()), ContractProgress.NONE);
    }

    private Payoff payoff(ObservedAsset observed, double k, double payment) {
        if (observed.periodsFixed() > 0) {
            return new KnownPayoff(VanillaPayoff.pay(optionType, observed.performance(1), k));
        }
        OpenPeriods open = observed.openPeriods(false);
        if (!open.approximate()) {
            return open.option(0, optionType, k);
        }
        if (observed.struck()) {
            return VanillaPayoff.onPrice(
                    optionType, observed.asset(), open.end(), observed.price(0).value(), k);
        }
        Expression amount = VanillaPayoff.pay(optionType, observed.ratio(ObservedPeriod.endingAt(1), false), k);
        return GeneralPayoff.of(
                List.of(new Payment(payment, amount, "/contract")), observed.years(), Timeline.PathFeature.RETURNS);
    }
}
