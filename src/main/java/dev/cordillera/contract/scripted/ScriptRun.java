package dev.cordillera.contract.scripted;

import dev.cordillera.contract.fixings.MissingFixings;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.PayoffBuilder;
import dev.cordillera.payoff.PayoffGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a script once over its whole life, on expressions. What the fixings decide folds away as it goes. */
final class ScriptRun {
    /** Besides its expressions: the guard, the mask of stopped paths and the sum of payments. */
    private static final int OPERATIONS_PER_STEP = 3;

    /**
     * A checked step.
     *
     * @param variable the place of the one that it sets; -1 if it sets none
     * @param value what it sets or pays
     */
    private record CompiledStep(
            @Nullable ScriptTerm guard,
            int variable,
            @Nullable ScriptTerm value,
            boolean stops,
            String pointer) {}

    /** One run of an event's steps, at a place in the timeline. */
    private record Occurrence(int observation, int event, int period) {}

    private record MissingPrice(int asset, int observation) {}

    private final ObservedBasket basket;
    private final List<ObservedAsset> assets;
    private final ScriptTimeline timeline;
    private final PayoffBuilder payoff;
    private final List<List<CompiledStep>> events = new ArrayList<>();
    private final Expression[] variables;

    /** The place of the first event's first observation. */
    private final int inception;

    ScriptRun(Scripted script, ObservedBasket basket, TimeAxis axis) {
        this.basket = basket;
        this.assets = basket.withoutStatedLevels();
        this.timeline = ScriptTimeline.of(script, axis);
        this.payoff = new PayoffBuilder(axis);
        this.inception = timeline.observations().get(0)[0];
        Map<String, Double> initial = new TreeMap<>(Scripted.orNone(script.variables()));
        List<String> names = List.copyOf(initial.keySet());
        this.variables = initial.values().stream().map(Expression::constant).toArray(Expression[]::new);
        ScriptCompiler compiler = new ScriptCompiler(Scripted.orNone(script.parameters()), names, assets.size());
        long operations = 0;
        for (ScriptEvent event : script.events()) {
            List<CompiledStep> steps = new ArrayList<>();
            int periods = timeline.observations().get(events.size()).length - 1;
            for (ScriptStep step : event.steps()) {
                CompiledStep compiled =
                        compile(step, compiler, names, "/contract/events/" + events.size() + "/steps/" + steps.size());
                operations += periods * (OPERATIONS_PER_STEP + operations(compiled.guard) + operations(compiled.value));
                steps.add(compiled);
            }
            events.add(steps);
        }
        requireAffordable(operations);
    }

    static void requireAffordable(long operations) {
        Require.that(
                operations <= Limits.SCRIPT_OPERATIONS,
                "/contract/events",
                "need at least " + operations + " operations over the contract's life, and the limit is "
                        + Limits.SCRIPT_OPERATIONS
                        + "; observe less often, or keep a repeated expression in a variable");
    }

    private static long operations(@Nullable ScriptTerm term) {
        return term == null ? 0 : term.operations;
    }

    private static CompiledStep compile(
            ScriptStep step, ScriptCompiler compiler, List<String> variables, String pointer) {
        String condition = step.condition();
        ScriptTerm guard =
                condition == null ? null : compiler.compile(condition, ScriptTerm.CONDITION, pointer + "/if");
        int variable = step.set() == null ? -1 : variables.indexOf(step.set());
        Require.that(
                step.set() == null || variable >= 0,
                pointer + "/set",
                "names no variable; give its first value in variables");
        String text = variable >= 0 ? step.to() : step.pay();
        ScriptTerm value = text == null
                ? null
                : compiler.compile(text, ScriptTerm.NUMBER, pointer + (variable >= 0 ? "/to" : "/pay"));
        return new CompiledStep(guard, variable, value, Boolean.TRUE.equals(step.stop()), pointer);
    }

    /** Refuses the fixings that are missing, if a payment still to be valued depends on them. */
    PayoffBuilder run() {
        List<Occurrence> occurrences = new ArrayList<>();
        for (int event = 0; event < events.size(); event++) {
            int[] observations = timeline.observations().get(event);
            for (int period = 1; period < observations.length; period++) {
                occurrences.add(new Occurrence(observations[period], event, period));
            }
        }
        occurrences.sort(Comparator.comparingInt(Occurrence::observation));
        for (int i = 0; i < occurrences.size() && !payoff.stopped(); i++) {
            run(occurrences.get(i));
        }
        MissingFixings missing = new MissingFixings(timeline.years());
        PayoffGraph.of(Stream.concat(payoff.rolledPast().stream(), payoff.payments().stream())
                        .map(Payment::amount)
                        .toList())
                .missingFixings(MissingPrice.class)
                .stream()
                .sorted(Comparator.comparingInt(MissingPrice::asset))
                .forEach(price -> missing.check(assets.get(price.asset), price.observation));
        missing.requireNone();
        return payoff;
    }

    private void run(Occurrence now) {
        Map<ScriptFunction, List<Expression>> prices = new EnumMap<>(ScriptFunction.class);
        ScriptEvaluator running = new ScriptEvaluator(
                term -> term.function == ScriptFunction.VARIABLE
                        ? List.of(variables[(int) term.number])
                        : prices.computeIfAbsent(term.function, name -> read(name, now)),
                Map.of(),
                "");
        for (CompiledStep step : events.get(now.event)) {
            Expression guard = step.guard == null
                    ? Expression.ONE
                    : running.at(step.pointer + "/if").single(step.guard);
            if (guard.isConstant(0) || payoff.stopped()) {
                continue;
            }
            ScriptEvaluator guarded = step.guard == null ? running : running.given(step.guard, true);
            if (step.value != null && step.variable >= 0) {
                variables[step.variable] =
                        guard.choose(guarded.at(step.pointer + "/to").single(step.value), variables[step.variable]);
                running = running.afterAssignment();
            } else if (step.value != null) {
                Expression amount =
                        guard.choose(guarded.at(step.pointer + "/pay").single(step.value), Expression.ZERO);
                payoff.pay(timeline.payments().get(now.event)[now.period], amount, step.pointer + "/pay");
            }
            if (step.stops) {
                payoff.stopIf(guard);
                running = step.guard == null ? running : running.given(step.guard, false);
            }
        }
    }

    private List<Expression> read(ScriptFunction name, Occurrence now) {
        int[] observations = timeline.observations().get(now.event);
        IntFunction<Expression> ofAsset = switch (name) {
            case PERIOD -> asset -> Expression.constant(now.period);
            case PERIODS -> asset -> Expression.constant(observations.length - 1);
            case PRICE -> asset -> price(asset, now.observation);
            case PREVIOUS ->
                asset -> observations[now.period - 1] == inception
                        ? initial(asset, now)
                        : price(asset, observations[now.period - 1]);
            case INITIAL -> asset -> initial(asset, now);
            default -> asset -> price(asset, now.observation).over(initial(asset, now));
        };
        return IntStream.range(0, name.signature == ScriptFunction.Signature.PRICES ? assets.size() : 1)
                .mapToObj(ofAsset)
                .toList();
    }

    private Expression price(int asset, int observation) {
        return assets.get(asset).lacksFixing(observation)
                ? Expression.missingFixing(new MissingPrice(asset, observation))
                : assets.get(asset).price(observation);
    }

    private Expression initial(int asset, Occurrence now) {
        Underlying underlying = assets.get(asset).asset();
        Optional<Double> stated = basket.statedInitialLevel(underlying.name());
        if (stated.isPresent()) {
            return Expression.constant(underlying.inTodaysShares(stated.get(), timeline.years()[inception]));
        }
        Require.that(
                now.observation >= inception,
                "/contract/events/" + now.event + "/schedule",
                "reads initial or performance before the first event's first observation sets them; list the earliest event first,"
                        + " or give initialLevels");
        return price(asset, inception);
    }
}
