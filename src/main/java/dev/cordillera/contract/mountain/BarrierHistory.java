package dev.cordillera.contract.mountain;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.payoff.PeriodRun.Reduction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The breaches that an Altiplano's or Annapurna's fixings show, and the payoff that they leave. */
final class BarrierHistory {
    private final BarrierRange contract;
    private final ObservedBasket basket;
    private final List<ObservedAsset> assets;
    private final int allowed;
    private final int averaged;
    private final int[] watched;
    private final List<String> breached = new ArrayList<>();

    BarrierHistory(BarrierRange contract, ObservedBasket basket, TimeAxis axis) {
        this.contract = contract;
        this.basket = basket;
        this.averaged = contract.averaged(basket.periods());
        this.assets = basket.observed(basket.names());
        this.allowed = Objects.requireNonNullElse(contract.allowedBreaches(), 0);
        double from = time(axis, contract.barrierStartDate(), contract.barrierStartYears(), "Start", -Double.MAX_VALUE);
        double to = time(axis, contract.barrierEndDate(), contract.barrierEndYears(), "End", Double.MAX_VALUE);
        double[] years = basket.years();
        watched = IntStream.rangeClosed(1, basket.periods())
                .filter(i -> !YearFractions.before(years[i], from) && !YearFractions.before(to, years[i]))
                .toArray();
        Require.that(
                watched.length > 0,
                "/contract",
                "the barrier's start and end leave no observation to watch; widen them");
        findBreaches();
        if (basket.fixingsMissed()) {
            // The coupon may prove lost, and then the final performances count.
            basket.requireFixings(basket.names(), FinalPerformances.observations(basket, averaged));
        }
    }

    static void check(
            @Nullable Double coupon, double strike, @Nullable Integer allowed, @Nullable Double participation) {
        TermChecks.amount(coupon, "coupon");
        StrikeUnit.PERFORMANCE.check(strike, "strike");
        Require.between(allowed, 0, Limits.BASKET_ASSETS, "allowedBreaches");
        TermChecks.participation(participation);
    }

    private static double time(
            TimeAxis axis, @Nullable LocalDate date, @Nullable Double years, String end, double absent) {
        String stem = "/contract/barrier" + end;
        Require.optionalTime(date, years, stem);
        return date == null && years == null ? absent : axis.years(date, years, stem);
    }

    /** Once an asset has breached, or the coupon is lost, later fixings no longer matter and are not asked for. */
    private void findBreaches() {

        for (int observation : watched) {
            if (basket.years()[observation] > 0 || breached.size() > allowed) {
                return;
            }
            for (ObservedAsset asset : assets) {
                String name = asset.asset().name();
                if (!breached.contains(name)
                        && basket.knowsPerformance(asset, observation)
                        && breaches(asset, observation, observation).isConstant(1)) {
                    breached.add(name);
                }
            }
        }
    }

    /** Whether an asset lies strictly outside the barriers at any observation from the first to the last. */
    private Expression breaches(ObservedAsset asset, int first, int last) {
        Bounds barriers = contract.barriers();
        return extreme(asset, first, last, Reduction.MINIMUM)
                .below(barriers.floor())
                .max(extreme(asset, first, last, Reduction.MAXIMUM).above(barriers.cap()));
    }

    /** It is found among the logarithms, which saves an exponential at each observation. */
    private Expression extreme(ObservedAsset asset, int first, int last, Reduction which) {
        return ObservedPeriod.reduce(
                        basket.years(),
                        first,
                        last,
                        which,
                        which.identity(),
                        period -> asset.performance(period).log())
                .exp();
    }

    ResolvedContract claim() {
        Boolean won = couponWon();
        return ResolvedContract.onNotional(
                contract.notional(),
                contract.strike(),
                won == null
                        ? undecided()
                        : won
                                ? strike -> new KnownPayoff(Expression.constant(coupon()))
                                : RankedPayoff.of(basket, averaged, this::call),
                basket.assets(basket.names()),
                ContractProgress.of(basket.years()).withBreaches(List.copyOf(breached), won));
    }

    /** Null while the coupon is undecided. */
    private @Nullable Boolean couponWon() {
        if (breached.size() > allowed) {
            return false;
        }
        boolean watching = basket.years()[watched[watched.length - 1]] > 0
                && allowed < basket.names().size()
                && (contract.barriers().floor() > 0
                        || Double.isFinite(contract.barriers().cap()));
        return watching ? null : true;
    }

    private double coupon() {
        return TermChecks.or(contract.coupon(), 0);
    }

    private RankedCall call(double strike) {
        return new RankedCall(0, 0, strike, TermChecks.or(contract.participation(), 1), 0);
    }

    private DoubleFunction<Payoff> undecided() {
        FinalPerformances finals = FinalPerformances.of(basket, averaged);
        int[] open = Arrays.stream(watched).filter(i -> basket.years()[i] > 0).toArray();
        Expression breaches = Reduction.SUM.of(assets.stream()
                .map(asset -> breached.contains(asset.asset().name())
                        ? Expression.ONE
                        : breaches(asset, open[0], open[open.length - 1]))
                .toList());
        Performances performances = Performances.of(
                assets,
                IntStream.concat(Arrays.stream(open), Arrays.stream(finals.open()))
                        .distinct()
                        .sorted()
                        .toArray());
        return strike ->
                new BarrierPayoff(breaches.affine(-1, allowed + 0.5), coupon(), call(strike), finals, performances);
    }
}
