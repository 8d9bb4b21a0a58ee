package dev.cordillera.contract.mountain;

import static dev.cordillera.contract.Unit.UnitKind.PERFORMANCE;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pays participation times a call on the mean final performance, after the worst and the best assets are dropped.
 *
 * @param strike a decimal of the initial levels; 1 is at the money
 * @param dropWorst how many of the lowest performances are left out; default 0
 * @param dropBest how many of the highest performances are left out; default 0
 */
@JsonTypeName("ATLAS")
public record Atlas(
        Schedule schedule,
        double notional,
        @Unit(PERFORMANCE) double strike,
        @Nullable Integer dropWorst,
        @Nullable Integer dropBest,
        @Nullable Double participation,
        @Nullable Integer averagingPeriods,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels,
        @Unit(PRICE_AT_END) @Nullable List<AssetLevel> finalLevels)
        implements FinalPerformanceRange {
    public Atlas {
        TermChecks.onNotional(schedule, notional);
        StrikeUnit.PERFORMANCE.check(strike, "strike");
        Require.between(dropWorst, 0, Limits.BASKET_ASSETS, "dropWorst");
        Require.between(dropBest, 0, Limits.BASKET_ASSETS, "dropBest");
        TermChecks.participation(participation);
    }

    @Override
    public Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.PERFORMANCE);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedBasket basket = new ObservedBasket(this, market, modelAssets);
        int worst = Objects.requireNonNullElse(dropWorst, 0);
        int best = Objects.requireNonNullElse(dropBest, 0);
        Require.that(
                worst + best < basket.names().size(),
                best > 0 ? "/contract/dropBest" : "/contract/dropWorst",
                "leaves none of the " + basket.names().size() + " assets; drop fewer");
        return ResolvedContract.onNotional(
                notional,
                strike,
                RankedPayoff.of(
                        basket,
                        averaged(basket.periods()),
                        k -> new RankedCall(worst, best, k, TermChecks.or(participation, 1), 0)),
                basket.assets(basket.names()),
                ContractProgress.of(basket.years()));
    }
}
