package dev.cordillera.facade;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.fits.MarketFits;
import dev.cordillera.facade.fits.PriceFit;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioFailure;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioValue;
import dev.cordillera.risk.scenario.ScenarioRepricer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The prices of a trade's legs, and their sums. Legs on one seed can err together, so errors are added, and not their squares. */
record PricedLegs(List<TradeLeg> legs, List<PricedTrade> prices) {

    Estimate presentValue() {
        return sum(prices.stream().map(PricedTrade::presentValue).toList());
    }

    private static Estimate sum(List<Estimate> values) {
        return values.stream()
                .reduce((sum, more) ->
                        Estimate.deterministic(sum.value() + more.value(), 0, sum.error() + more.error()))
                .orElseThrow();
    }

    MethodSpec method() {
        return prices.stream()
                .reduce((worst, next) ->
                        next.presentValue().error() > worst.presentValue().error() ? next : worst)
                .orElseThrow()
                .method();
    }

    /** The request's model, with every fit that any leg needs. */
    ResolvedModel model() {
        return legs.stream().map(TradeLeg::fitted).reduce(ResolvedModel::with).orElseThrow();
    }

    PriceFit fit() {
        List<PriceFit> fits = each((leg, price) -> {
            PriceFit own = PriceFit.of(price, leg.fitted());
            return new PriceFit(
                    own.quality(), own.warnings().stream().map(leg::relocated).toList());
        });
        return fits.stream().reduce(PriceFit::with).orElseThrow();
    }

    List<LegResult> results() {
        return each((leg, price) -> new LegResult(
                price.presentValue().value(), price.presentValue().error(), price.method(), price.analytics()));
    }

    List<CashFlow> cashFlows() {
        return CashFlow.merged(
                prices.stream().flatMap(price -> price.cashFlows().stream()).toList());
    }

    List<Warning> warnings() {
        return each((leg, price) ->
                        price.warnings().stream().map(leg::relocated).toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Says which assets have models that a trade's smileDynamics does not govern. */
    List<Warning> smileDynamicsWarnings() {
        List<String> ignoring = prices.stream()
                .map(PricedTrade::trade)
                .flatMap(trade -> trade.problem().assets().stream()
                        .map(Underlying::name)
                        .filter(asset -> !trade.model().readsQuotesOf(asset)))
                .distinct()
                .toList();
        return ignoring.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "SMILE_DYNAMICS_IGNORED",
                        "smileDynamics has no effect on " + String.join(", ", ignoring)
                                + ": a model with parameters moves its own smile with the spot. LOCAL_VOLATILITY, LOCAL_STOCHASTIC and"
                                + " IMPLIED_SURFACE obey it"));
    }

    /** The rows of each Greek stay together, in the order asked for. */
    Greeks greeks(List<GreekName> names, GreekEstimator estimator, MarketFits fits, Execution execution) {
        List<Greeks> own = each(
                (leg, price) -> Greeks.of(price, names, estimator, leg.fitted().slopes(fits, names, execution)));
        if (own.size() == 1) {
            return own.get(0);
        }
        Map<Greek, Greek> rows = new LinkedHashMap<>();
        own.stream()
                .flatMap(greeks -> greeks.rows().stream())
                .sorted(Comparator.comparingInt(row -> names.indexOf(row.name())))
                .forEach(row -> rows.merge(row.totalling(0, 0), row, (sum, more) -> added(sum, more, names)));
        List<Warning> inEveryLeg = own.get(0).warnings().stream()
                .filter(warning ->
                        own.stream().allMatch(greeks -> greeks.warnings().contains(warning)))
                .toList();
        return new Greeks(List.copyOf(rows.values()), inEveryLeg);
    }

    private static Greek added(Greek sum, Greek more, List<GreekName> names) {
        if (sum.name() == GreekName.VARIANCE_SWAP_DELTA) {
            throw new UnsupportedCombination(
                    "/greeks/" + names.indexOf(sum.name()),
                    "counts swaps of a leg's own notional, and " + sum.asset()
                            + " has several legs; ask for FAIR_VEGA");
        }
        return sum.plus(more);
    }

    /** A scenario fails if any leg's does. */
    List<ScenarioOutcome> scenarios(BatchContext batch, Execution execution) {
        List<ScenarioOutcome> sums = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            List<ScenarioOutcome> own = ScenarioRepricer.of(
                    prices.get(i),
                    batch.scenarios(),
                    batch.refits().of(legs.get(i).fitted(), execution));
            for (int s = 0; s < own.size(); s++) {
                ScenarioOutcome outcome = own.get(s) instanceof ScenarioFailure failed
                        ? new ScenarioFailure(legs.get(i).relocated(failed.failure()))
                        : own.get(s);
                if (i == 0) {
                    sums.add(outcome);
                } else if (sums.get(s) instanceof ScenarioValue sum) {
                    sums.set(s, outcome instanceof ScenarioValue more ? added(sum, more) : outcome);
                }
            }
        }
        return sums;
    }

    private static ScenarioValue added(ScenarioValue sum, ScenarioValue more) {
        return new ScenarioValue(
                sum(List.of(sum.presentValue(), more.presentValue())),
                sum.change() + more.change(),
                sum.cashPaid() + more.cashPaid(),
                Stream.concat(sum.warnings().stream(), more.warnings().stream())
                        .distinct()
                        .toList());
    }

    private <T> List<T> each(BiFunction<TradeLeg, PricedTrade, T> work) {
        return IntStream.range(0, legs.size())
                .mapToObj(i -> legs.get(i).run(() -> work.apply(legs.get(i), prices.get(i))))
                .toList();
    }
}
