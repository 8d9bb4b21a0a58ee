package dev.cordillera.fuzz;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.contract.scripted.ScriptEvent;
import dev.cordillera.contract.scripted.ScriptStep;
import dev.cordillera.contract.scripted.Scripted;
import dev.cordillera.market.MarketState;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.GivenPaths;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.support.Pricing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Any bytes, as a script's steps, are refused or compile to payments that stay within their ranges on a block of paths.
 * Each line is a step: {@code guard;action;expression}, the action being pay, stop (with a payment) or a variable.
 */
public final class ScriptTarget {
    private static final Schedule SCHEDULE =
            Pricing.read("{type:'UNIFORM',startYears:-0.5,endYears:0.5,periods:4}", Schedule.class);

    /** B lacks a fixing, which only some scripts need. */
    private static final MarketState MARKET = Pricing.market("{rate:0.03,assets:["
            + "{name:'A',spot:100,fixings:[{fixingYears:-0.5,price:110},{fixingYears:-0.25,price:90}]},"
            + "{name:'B',spot:40,fixings:[{fixingYears:-0.5,price:45}]}]}");

    private static final GivenPaths PATHS = new GivenPaths(new double[] {0.25, 0.5}, 2, new Random(1));

    private ScriptTarget() {}

    public static void fuzzerTestOneInput(byte[] text) {
        ExpectedRefusals.only(() -> run(new String(text, StandardCharsets.UTF_8)
                .lines()
                .map(ScriptTarget::step)
                .toList()));
    }

    private static ScriptStep step(String line) {
        String[] parts = line.split(";", 3);
        if (parts.length < 3) {
            return new ScriptStep(null, null, null, line, null);
        }
        String guard = parts[0].isEmpty() ? null : parts[0];
        return parts[1].equals("pay") || parts[1].equals("stop")
                ? new ScriptStep(guard, null, null, parts[2], parts[1].equals("stop"))
                : new ScriptStep(guard, parts[1], parts[2], null, null);
    }

    private static void run(List<ScriptStep> steps) {
        List<ScriptEvent> events = List.of(new ScriptEvent(SCHEDULE, steps));
        Payoff payoff = new Scripted(
                        1,
                        events,
                        Map.of("k", 0.8),
                        Map.of("x", 0.0, "y", 1.0),
                        null,
                        null,
                        null,
                        List.of("A", "B"),
                        null)
                .resolve(MARKET, List.of())
                .payoff();
        List<Expression> amounts =
                payoff.payments(0).stream().map(Payment::amount).toList();
        if (payoff.graph().growths().size() != amounts.size()) {
            throw new AssertionError("each payment has a growth");
        }
        double[][] rows = PATHS.evaluate(amounts);
        for (int i = 0; i < rows.length; i++) {
            Bounds range = amounts.get(i).range();
            for (double value : rows[i]) {
                if (Double.isFinite(value) && Math.abs(range.clamp(value) - value) > 1e-6 * (1 + Math.abs(value))) {
                    throw new AssertionError(value + " lies outside " + range);
                }
            }
        }
    }
}
