package dev.cordillera.payoff;

import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A payoff that has no recognised form, and so is simulated.
 *
 * @param dated its payments from now on, earliest first
 */
public record GeneralPayoff(List<Payment> dated, Map<ReportedMean, Expression> reported, Timeline timeline)
        implements PathPayoff {
    /**
     * Creates the payoff.
     *
     * @param years the contract's observations, past ones included
     * @param focus what it mostly depends on; null to read that from the graph
     */
    public static Payoff of(
            List<Payment> payments,
            Map<ReportedMean, Expression> reported,
            double[] years,
            Timeline.@Nullable PathFeature focus) {
        if (years[years.length - 1] <= 0) {
            return new SettledPayments(payments, reported);
        }
        PayoffGraph graph =
                PayoffGraph.of(payments.stream().map(Payment::amount).toList());
        return new GeneralPayoff(
                payments,
                reported,
                Timeline.of(years, focus != null ? focus : graph.focus()).withOperations(graph.operations()));
    }

    @Override
    public List<Payment> payments(double lastYears) {
        return dated;
    }

    /** The same after the last observation, when nothing is left to simulate. */
    private record SettledPayments(List<Payment> dated, Map<ReportedMean, Expression> reported) implements Payoff {
        @Override
        public List<Payment> payments(double lastYears) {
            return dated;
        }
    }
}
