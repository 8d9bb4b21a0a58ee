package dev.cordillera.payoff;

import dev.cordillera.paths.ReportedMean;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is left of a contract once its past is fixed. Times are years from now. A record that implements this is also the
 * recognised form by which formulas and transforms know the contract.
 */
public interface Payoff {
    /**
     * The payments from now on, earliest first.
     *
     * @param lastYears the contract's last payment time, which is when a payoff that pays once does so
     */
    List<Payment> payments(double lastYears);

    /** The quantities whose means explain the price. */
    default Map<ReportedMean, Expression> reported() {
        return Map.of();
    }

    /** The last time whose variance its value depends on, given that of the contract's last observation. */
    default double varianceHorizon(double lastObservation) {
        return lastObservation;
    }

    /** A term that its recognised form leaves out, so that only a simulation may price it; as a clause for a refusal. */
    default Optional<String> needsSimulation() {
        return Optional.empty();
    }

    /** Whether its recognised form only approximates what dividends do to its returns, as when cash makes them depend on the price. */
    default boolean approximatesDividends() {
        return false;
    }

    default PayoffGraph graph() {
        return PayoffGraph.of(payments(0).stream().map(Payment::amount).toList());
    }
}
