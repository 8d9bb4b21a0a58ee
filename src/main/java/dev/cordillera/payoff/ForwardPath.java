package dev.cordillera.payoff;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The one path on which every price follows its forward, as it must while no trading time passes. */
public final class ForwardPath {
    /** Steps in each period of continuous sampling. Only the time for which a forward stays in a corridor depends on them. */
    private static final int STEPS = 256;

    private ForwardPath() {}

    /** The payments, each with the constant amount that it has on that path. */
    public static List<Payment> paid(List<Payment> payments, Timeline timeline, int assets) {
        int[] steps = new int[timeline.years().length];
        Arrays.fill(steps, timeline.focus().everyStep() ? STEPS : 1);
        double[] years = new TimeGrid(timeline, steps, 0).observedYears();
        List<PayoffProgram.ProgramOutput> outputs = IntStream.range(0, payments.size())
                .mapToObj(i -> new PayoffProgram.ProgramOutput(payments.get(i).amount(), -1, 1, i))
                .toList();
        PayoffAccumulator accumulator =
                PayoffProgram.compile(outputs, years, assets).accumulator();
        BlockOutcome outcome = new BlockOutcome(
                PathRows.create(),
                PathRows.create(),
                PathRows.create(0),
                PathRows.create(0),
                PathRows.create(),
                new double[payments.size()]);
        outcome.weights()[0] = 1;
        AssetPaths[] still = new AssetPaths[assets];
        Arrays.fill(still, AssetPaths.create());
        accumulator.reset(outcome);
        for (int observation = 0; observation < years.length; observation++) {
            accumulator.observe(observation, still, outcome);
        }
        accumulator.settle(outcome);
        return IntStream.range(0, payments.size())
                .mapToObj(i -> {
                    Payment payment = payments.get(i);
                    return new Payment(
                            payment.years(),
                            Expression.constant(outcome.sums()[i]),
                            payment.pointer(),
                            payment.undefinedWhen());
                })
                .toList();
    }
}
