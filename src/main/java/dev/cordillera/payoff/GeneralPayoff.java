package dev.cordillera.payoff;

import dev.cordillera.paths.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A payoff that has no recognised form, and so is simulated.
 *
 * @param dated its payments from now on, earliest first
 * @param timeline it has no observations once the last is past
 */
public record GeneralPayoff(List<Payment> dated, Timeline timeline) implements PathPayoff {
    /**
     * Creates the payoff.
     *
     * @param years the contract's observations, past ones included
     * @param focus what it mostly depends on; null to read that from the graph
     */
    public static GeneralPayoff of(List<Payment> payments, double[] years, Timeline.@Nullable PathFeature focus) {
        PayoffGraph graph =
                PayoffGraph.of(payments.stream().map(Payment::amount).toList());
        return new GeneralPayoff(
                payments,
                Timeline.of(years, focus != null ? focus : graph.focus()).withOperations(graph.operations()));
    }

    @Override
    public List<Payment> payments(double lastYears) {
        return dated;
    }
}
