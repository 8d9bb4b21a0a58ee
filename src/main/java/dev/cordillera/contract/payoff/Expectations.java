package dev.cordillera.contract.payoff;

import dev.cordillera.paths.VarianceOutlook;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the model in use knows exactly. A payoff builds its control variates from whatever is there. */
public interface Expectations {
    /** The mean of a simpler payoff on the same asset, if a quick deterministic method gives it. */
    OptionalDouble of(Payoff simpler);

    /** The outlook for the squared returns of these periods, if the model has one. */
    Optional<VarianceOutlook> squares(OpenPeriods periods);
}
