package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.GeneralPayoff;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.payoff.PayoffBuilder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A term sheet that no named type fits. Each event runs its steps at every observation of its schedule after the first.
 * Events at the same time run in the order listed. The past is replayed on the fixings.
 *
 * @param notional multiplies each payment
 * @param events what happens, and when
 * @param parameters constants, by name
 * @param variables the values at inception of what the steps set, by name
 * @param paymentLagDays open days from an observation to its payment; each event that pays needs a CALENDAR schedule
 * @param initialLevels prices that replace the fixings at the first event's first observation
 */
@JsonTypeName("SCRIPTED")
public record Scripted(
        double notional,
        List<ScriptEvent> events,
        @Nullable Map<String, Double> parameters,
        @Nullable Map<String, Double> variables,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels)
        implements ScriptedContract {

    public Scripted {
        TermChecks.notional(notional, "notional");
        Require.size(events, 1, Limits.SCRIPT_EVENTS, "events");
        Require.between(paymentLagDays, 0, Limits.PAYMENT_LAG_DAYS, "paymentLagDays");
        checkNames(parameters, "parameters");
        checkNames(variables, "variables");
        for (String name : orNone(variables).keySet()) {
            Require.that(
                    !orNone(parameters).containsKey(name),
                    "variables/" + name,
                    "is also a parameter; rename one of them");
        }
        Require.that(events.stream().anyMatch(ScriptEvent::pays), "events", "never pay; add a step with pay");
        long length = events.stream()
                .flatMap(event -> event.steps().stream())
                .mapToLong(ScriptStep::length)
                .sum();
        Require.that(
                length <= Limits.SCRIPT_LENGTH,
                "events",
                "hold " + length + " characters of expressions, and the limit is " + Limits.SCRIPT_LENGTH
                        + "; shorten them");
    }

    private static void checkNames(@Nullable Map<String, Double> values, String field) {
        Require.size(orNone(values).keySet(), 0, Limits.SCRIPT_ENTRIES, field);
        orNone(values).forEach((name, value) -> {
            Require.name(name, field);
            Require.that(
                    name.matches("[A-Za-z_][A-Za-z0-9_]*"),
                    field,
                    "has the name " + name + ", but a name is letters, digits and _, and starts with no digit");
            Require.that(
                    !ScriptCompiler.isReserved(name),
                    field + "/" + name,
                    "is a word of the script language; choose another name");
            Require.between(value, -Limits.NOTIONAL, Limits.NOTIONAL, field + "/" + name);
        });
    }

    static Map<String, Double> orNone(@Nullable Map<String, Double> values) {
        return Objects.requireNonNullElse(values, Map.of());
    }

    @Override
    public double[] observations(TimeAxis axis) {
        return ScriptTimeline.of(this, axis).years();
    }

    @Override
    public double paymentTime(TimeAxis axis) {
        Require.name(currency, "/contract/currency");
        return ScriptTimeline.of(this, axis).lastPayment();
    }

    /** A script may read the price itself, so its first period starts at the valuation time at the latest. */
    @Override
    public double[] resets(TimeAxis axis) {
        double[] years = observations(axis);
        return years[0] > axis.years(0)
                ? DoubleStream.concat(DoubleStream.of(axis.years(0)), Arrays.stream(years))
                        .toArray()
                : years;
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedBasket basket = new ObservedBasket(this, market, modelAssets);
        PayoffBuilder payoff = new ScriptRun(this, basket, market.axis()).run();
        Payoff general = GeneralPayoff.of(payoff.payments(), basket.years(), null);
        return ResolvedContract.onNotional(
                        notional,
                        0,
                        strike -> general,
                        basket.assets(basket.names()),
                        ContractProgress.of(basket.years()))
                .withRolledPast(payoff.rolledPast());
    }

    /** Named contracts adjust their own levels for splits, but nothing says which of a script's numbers are prices. */
    @Override
    public List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        boolean readsPrices =
                events.stream().flatMap(event -> event.steps().stream()).anyMatch(ScriptStep::readsPrices);
        return assets.stream()
                .filter(asset -> readsPrices && asset.inTodaysShares(1, observations[0]) != 1)
                .map(asset -> Warning.suspectData(
                        asset.name() + " has split since the script began, and price, previous and initial are"
                                + " in today's shares; check that the script's own levels are too"))
                .toList();
    }

    @Override
    public @Nullable LocalDate paymentDate() {
        return null;
    }

    @Override
    public @Nullable Double paymentYears() {
        return null;
    }

    @Override
    public @Nullable List<AssetLevel> finalLevels() {
        return null;
    }
}
