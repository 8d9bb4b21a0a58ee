package dev.cordillera.contract.payoff;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.paths.RemainingVarianceMoments;
import dev.cordillera.paths.TailDiagnostics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the model in use knows exactly. A payoff builds its control variates from whatever is there. */
public interface Expectations {

    Expectations NONE = new Expectations() {
        @Override
        public OptionalDouble of(Payoff simpler) {
            return OptionalDouble.empty();
        }

        @Override
        public Optional<RemainingVarianceMoments> squares(OpenPeriods periods) {
            return Optional.empty();
        }
    };
    /** The mean of a simpler payoff on the same asset, if a quick deterministic method gives it. */
    OptionalDouble of(Payoff simpler);

    /** The outlook for the squared returns of these periods, if the model has one. */
    Optional<RemainingVarianceMoments> squares(OpenPeriods periods);

    /**
     * The mean of each period's leg, given the model's state at its start, if that can be found.
     *
     * @param means the same seen from now, which is the answer where the state is known or there is none
     * @param deviation roughly that of a leg, which sets the accuracy
     */
    default Optional<List<ConditionalMeanSeries>> given(
            PeriodReturn leg, OpenPeriods periods, double[] means, double deviation) {
        return Optional.empty();
    }

    /** The mean of a payoff that parity needs, even when controls are off. It is NaN if it overflows. */
    default double required(Payoff simpler) {
        return of(simpler).orElse(Double.NaN);
    }

    default TailDiagnostics tails() {
        return TailDiagnostics.LIGHT;
    }
}
