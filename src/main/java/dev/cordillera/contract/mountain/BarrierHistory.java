package dev.cordillera.contract.mountain;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.contract.payoff.KnownPayoff;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The breaches that an Altiplano's or Annapurna's fixings show, and the payoff that they leave. */
final class BarrierHistory {
    private final BarrierRange contract;
    private final ObservedBasket basket;
    private final int allowed;
    private final int[] watched;
    private final List<String> breached = new ArrayList<>();

    BarrierHistory(BarrierRange contract, ObservedBasket basket, TimeAxis axis) {
        this.contract = contract;
        this.basket = basket;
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
            basket.requireFixings(basket.names(), 0, basket.periods());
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
        Bounds barriers = contract.barriers();
        for (int observation : watched) {
            if (basket.years()[observation] > 0 || breached.size() > allowed) {
                return;
            }
            for (String name : basket.names()) {
                if (!breached.contains(name)
                        && basket.knowsPerformance(name, observation)
                        && !barriers.containsRounded(basket.tested(name, observation))) {
                    breached.add(name);
                }
            }
        }
    }

    ResolvedContract claim() {
        return basket.claim(
                contract.strike(),
                this::payoff,
                ContractProgress.of(basket.years()).withBreaches(List.copyOf(breached), couponWon()));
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

    private Payoff payoff(double strike) {
        RankedCall call = new RankedCall(0, 0, strike, TermChecks.or(contract.participation(), 1), 0);
        double coupon = TermChecks.or(contract.coupon(), 0);
        Boolean won = couponWon();
        if (won != null) {
            return won ? new KnownPayoff(coupon) : Atlas.payoff(basket, call);
        }
        int[] open = Arrays.stream(watched).filter(i -> basket.years()[i] > 0).toArray();
        int[] observations = IntStream.concat(Arrays.stream(open), IntStream.of(basket.periods()))
                .distinct()
                .toArray();
        boolean[] intact = new boolean[basket.names().size()];
        for (int j = 0; j < intact.length; j++) {
            intact[j] = !breached.contains(basket.names().get(j));
        }
        return new BarrierPayoff(
                contract.barriers(),
                open.length,
                intact,
                allowed - breached.size(),
                coupon,
                call,
                basket.future(basket.names(), observations));
    }
}
