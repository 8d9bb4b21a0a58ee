package dev.cordillera.contract.mountain;

import static dev.cordillera.contract.Unit.UnitKind.LIFE_RETURN;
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
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each period removes the remaining asset with the highest performance P (on a tie, the first in underlyings) and locks
 * P - 1 between the local bounds. Pays participation times their sum or average, between the global bounds. Periods may
 * not outnumber assets.
 *
 * @param aggregation how the locked returns are joined
 * @param localFloor least return locked, a decimal; default none
 * @param localCap greatest return locked, a decimal; default none
 * @param globalFloor least sum or average, a decimal; default none
 * @param globalCap greatest sum or average, a decimal; default none
 * @param locked past removals in order, in place of fixings; a removed asset needs no market data or marginal
 */
@JsonTypeName("HIMALAYA")
public record Himalaya(
        Schedule schedule,
        double notional,
        Aggregation aggregation,
        @Unit(LIFE_RETURN) @Nullable Double localFloor,
        @Unit(LIFE_RETURN) @Nullable Double localCap,
        @Unit(LIFE_RETURN) @Nullable Double globalFloor,
        @Unit(LIFE_RETURN) @Nullable Double globalCap,
        @Nullable Double participation,
        @Nullable List<LockedAsset> locked,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels,
        @Unit(PRICE_AT_END) @Nullable List<AssetLevel> finalLevels)
        implements MountainRange {

    public Himalaya {
        TermChecks.onNotional(schedule, notional);
        TermChecks.bounds(localFloor, localCap, "local");
        TermChecks.bounds(globalFloor, globalCap, "global");
        TermChecks.participation(participation);
        Require.size(locked, 0, Limits.BASKET_ASSETS, "locked");
        Require.distinct(locked, LockedAsset::asset, "locked", "/asset");
        for (int i = 0; locked != null && i < locked.size(); i++) {
            StrikeUnit.PERFORMANCE.check(locked.get(i).performance(), "locked/" + i + "/performance");
        }
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        List<LockedAsset> removed = new ArrayList<>(Objects.requireNonNullElse(locked, List.of()));
        List<String> known = modelAssets.isEmpty()
                ? modelAssets
                : Stream.concat(modelAssets.stream(), removed.stream().map(LockedAsset::asset))
                        .distinct()
                        .toList();
        ObservedBasket basket = new ObservedBasket(this, market, known);
        List<String> remaining = remainingAfter(removed, basket);
        while (removed.size() < basket.periodsFixed()) {
            LockedAsset best = best(basket, remaining, removed.size() + 1);
            removed.add(best);
            remaining.remove(best.asset());
        }
        HimalayaFormula formula = formula(basket.periods());
        Expression sum = removed.stream()
                .map(asset -> formula.lock(Expression.constant(asset.performance())))
                .reduce(Expression.ZERO, Expression::plus);
        int[] open = IntStream.rangeClosed(removed.size() + 1, basket.periods()).toArray();
        if (!basket.ended()) {
            basket.requireFixings(remaining, 0);
        }
        Payoff payoff = basket.ended()
                ? new KnownPayoff(formula.pay(sum))
                : HimalayaPayoff.of(formula, sum, basket.observed(remaining), open);
        return ResolvedContract.onNotional(
                notional,
                0,
                strike -> payoff,
                basket.assets(basket.ended() ? List.of() : remaining),
                ContractProgress.of(basket.years()).withLocked(List.copyOf(removed), sum.value()));
    }

    public HimalayaFormula formula(int periods) {
        return new HimalayaFormula(
                Bounds.of(localFloor, localCap),
                aggregation == Aggregation.SUM ? 1 : 1.0 / periods,
                Bounds.of(globalFloor, globalCap),
                TermChecks.or(participation, 1));
    }

    private static List<String> remainingAfter(List<LockedAsset> stated, ObservedBasket basket) {
        Require.that(
                basket.periods() <= basket.names().size(),
                Schedule.POINTER,
                "has " + basket.periods() + " periods but there are "
                        + basket.names().size()
                        + " assets, and each period removes one; add assets or observe less often");
        Require.that(
                stated.size() <= basket.periodsFixed(),
                "/contract/locked",
                "lists " + stated.size() + " removals but only " + basket.periodsFixed() + " periods have ended");
        List<String> remaining = new ArrayList<>(basket.names());
        for (int i = 0; i < stated.size(); i++) {
            basket.requireMember(stated.get(i).asset(), "/contract/locked/" + i + "/asset");
            remaining.remove(stated.get(i).asset());
        }
        return remaining;
    }

    private static LockedAsset best(ObservedBasket basket, List<String> remaining, int observation) {
        List<ObservedAsset> assets = basket.observed(remaining);
        if (!assets.stream().allMatch(asset -> basket.knowsPerformance(asset, observation))) {
            // Any of them may be left after this removal, and be ranked at each later one.
            basket.requireFixings(
                    remaining,
                    IntStream.concat(IntStream.of(0), IntStream.rangeClosed(observation, basket.periodsFixed()))
                            .toArray());
        }
        HimalayaFormula.Removal removal = HimalayaFormula.Removal.of(
                assets.stream().map(asset -> asset.performance(observation)).toList());
        int best = removal.removed().stream().map(Expression::value).toList().indexOf(1.0);
        return new LockedAsset(remaining.get(best), removal.levels().get(best).value());
    }

    @Override
    public List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        HimalayaFormula formula = formula(observations.length - 1);
        return TermChecks.returnCaps(
                localCap,
                formula.global().cap(),
                formula.global()
                        .clamp(formula.weight()
                                * (observations.length - 1)
                                * formula.local().cap()));
    }
}
