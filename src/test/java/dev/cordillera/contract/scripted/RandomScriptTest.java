package dev.cordillera.contract.scripted;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.scripted.RandomFormulas.PlainFormula;
import dev.cordillera.contract.scripted.RandomFormulas.PlainState;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.GivenPaths;
import dev.cordillera.payoff.Payment;
import dev.cordillera.support.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler against a plain interpreter, path by path and payment by payment. Time is in ticks of 1/8 year. */
class RandomScriptTest {
    private static final int SCRIPTS = Integer.getInteger("random.scripts", 400);
    private static final int TICKS = 6;
    private static final int PATHS_CHECKED = 12;

    /** Rounding, magnified by divisions by as little as 1e-3. A wrong rewrite misses by far more. */
    private static final double ROUNDING = 1e-8;

    /** It sets the variable if that is not -1, and otherwise pays any value. */
    private record PlainStep(
            @Nullable PlainFormula guard,
            int variable,
            @Nullable PlainFormula value,
            boolean stops) {
        String json() {
            String action = variable >= 0 ? "set:'" + RandomFormulas.VARIABLES.get(variable) + "',to:'" : "pay:'";
            return "{" + (guard == null ? "" : "if:'" + guard.text() + "',")
                    + (value == null ? "" : action + value.text() + "',") + "stop:" + stops + "}";
        }
    }

    private record PlainEvent(int first, int gap, int periods, List<PlainStep> steps) {
        String json(int now) {
            return "{schedule:{type:'UNIFORM',startYears:%s,endYears:%s,periods:%d},steps:[%s]}"
                    .formatted(
                            (first - now) / 8.0,
                            (first + gap * periods - now) / 8.0,
                            periods,
                            steps.stream().map(PlainStep::json).collect(joining(",")));
        }
    }

    /** Valued before inception, at it, in mid-life, and on the last day. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 2, 3, TICKS})
    void aCompiledScriptPaysWhatAPlainInterpreterDoes(int now) {
        int paying = 0;
        for (int seed = 0; seed < SCRIPTS; seed++) {
            paying += check(new Random(new Random(10L * seed + now).nextLong()), now);
        }
        assertThat(paying).as("paths that were compared, and paid").isGreaterThan(SCRIPTS * PATHS_CHECKED / 5);
    }

    private static int check(Random random, int now) {
        int assets = random.nextInt(1, 5);
        List<PlainEvent> events = events(random, assets);
        // By tick and asset; the spot stands last.
        double[][] fixings = new double[Math.max(now, 0) + 1][assets];
        Arrays.stream(fixings).forEach(row -> Arrays.setAll(row, asset -> random.nextInt(12, 28) / 16.0));
        String script =
                "{type:'SCRIPTED',notional:1,parameters:{k:0.95},variables:{x:0,y:1,z:0.5},underlyings:[%s],events:[%s]}"
                        .formatted(
                                IntStream.range(0, assets)
                                        .mapToObj(i -> "'A" + i + "'")
                                        .collect(joining(",")),
                                events.stream().map(event -> event.json(now)).collect(joining(",")));
        List<Payment> payments = Pricing.read(script, PayoffContract.class)
                .resolve(Pricing.market(market(fixings)), List.of())
                .payoff()
                .payments(0);
        GivenPaths paths = new GivenPaths(
                IntStream.rangeClosed(1, TICKS - now).mapToDouble(i -> i / 8.0).toArray(), assets, random);
        double[][] rows = paths.evaluate(payments.stream().map(Payment::amount).toList());
        int paying = 0;
        for (int checked = 0; checked < PATHS_CHECKED; checked++) {
            int path = random.nextInt(PathRows.SIZE);
            Optional<double[]> truth = interpret(events, prices(fixings, now, paths, path));
            if (truth.isEmpty()) {
                continue;
            }
            double[] found = new double[TICKS + 1];
            for (int i = 0; i < rows.length; i++) {
                Bounds range = payments.get(i).amount().range();
                requireClose(rows[i][path], range.clamp(rows[i][path]), "the range of ", script);
                found[now + (int) Math.round(8 * payments.get(i).years())] = rows[i][path];
            }
            for (int tick = Math.max(now, 0); tick <= TICKS; tick++) {
                requireClose(found[tick], truth.get()[tick], "a payment of ", script);
            }
            paying += Arrays.stream(found).anyMatch(amount -> amount != 0) ? 1 : 0;
        }
        return paying;
    }

    private static void requireClose(double found, double truth, String what, String script) {
        if (!(Math.abs(found - truth) <= ROUNDING * (1 + Math.abs(truth)))) {
            fail(found + " against " + truth + " in " + what + script);
        }
    }

    private static List<PlainEvent> events(Random random, int assets) {
        RandomFormulas formulas = new RandomFormulas(random, assets);
        List<PlainEvent> events = new ArrayList<>();
        for (int left = random.nextInt(3); left >= 0; left--) {
            List<PlainStep> steps = new ArrayList<>(Stream.generate(() -> step(random, formulas))
                    .limit(random.nextInt(1, 4))
                    .toList());
            if (left == 0) {
                steps.add(new PlainStep(null, -1, formulas.number(2), false));
            }
            int first = events.isEmpty() ? 0 : random.nextInt(3);
            int gap = random.nextInt(1, 4);
            events.add(new PlainEvent(first, gap, (TICKS - first) / gap, steps));
        }
        return events;
    }

    private static PlainStep step(Random random, RandomFormulas formulas) {
        int kind = random.nextInt(10);
        boolean stops = kind >= 8;
        return new PlainStep(
                stops || random.nextBoolean() ? formulas.condition(random.nextInt(3)) : null,
                kind < 6 ? kind % 3 : -1,
                kind == 9 ? null : formulas.number(random.nextInt(4)),
                stops);
    }

    private static String market(double[][] fixings) {
        int today = fixings.length - 1;
        return IntStream.range(0, fixings[0].length)
                .mapToObj(asset -> "{name:'A%d',spot:%s,dividendYield:%s,fixings:[%s]}"
                        .formatted(
                                asset,
                                fixings[today][asset],
                                0.02 * asset,
                                IntStream.range(0, today)
                                        .mapToObj(tick -> "{fixingYears:" + (tick - today) / 8.0 + ",price:"
                                                + fixings[tick][asset] + "}")
                                        .collect(joining(","))))
                .collect(joining(",", "{rate:0.03,assets:[", "]}"));
    }

    private static double[][] prices(double[][] fixings, int now, GivenPaths paths, int path) {
        double[] spots = fixings[fixings.length - 1];
        double[][] prices = new double[TICKS + 1][spots.length];
        for (int tick = 0; tick <= TICKS; tick++) {
            double years = (tick - now) / 8.0;
            for (int asset = 0; asset < spots.length; asset++) {
                prices[tick][asset] = tick <= now
                        ? fixings[tick][asset]
                        : spots[asset] * Math.exp((0.03 - 0.02 * asset) * years + paths.logLevel(asset, years, path));
            }
        }
        return prices;
    }

    /** The payment at each tick; empty if rounding could decide one. */
    private static Optional<double[]> interpret(List<PlainEvent> events, double[][] prices) {
        PlainState state = new PlainState();
        state.initial = prices[0];
        double[] paid = new double[TICKS + 1];
        boolean stopped = false;
        for (int tick = 1; tick <= TICKS; tick++) {
            for (PlainEvent event : events) {
                if (tick <= event.first || (tick - event.first) % event.gap != 0) {
                    continue;
                }
                state.period = (tick - event.first) / event.gap;
                state.periods = event.periods;
                state.price = prices[tick];
                state.previous = prices[tick - event.gap];
                for (PlainStep step : event.steps) {
                    if (stopped || (step.guard != null && step.guard.at(state) == 0)) {
                        continue;
                    }
                    double value = step.value == null ? 0 : step.value.at(state);
                    if (step.variable >= 0) {
                        state.variables[step.variable] = value;
                    } else {
                        paid[tick] += value;
                    }
                    stopped = step.stops;
                }
            }
        }
        return state.doubtful ? Optional.empty() : Optional.of(paid);
    }
}
