package dev.cordillera.pricing.forward;

import dev.cordillera.market.OptionType;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The plan of a formula that adapts nothing, and whose strikes share most of their work. */
record StrikesTogether(BiFunction<PricingProblem, List<Payoff>, List<Estimate>> pricer) implements RepricingPlan {
    @Override
    public Optional<Estimate> reprice(PricingProblem moved) {
        return Optional.empty();
    }

    @Override
    public Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
        return Optional.of(
                pricer.apply(base, restruck).stream().map(LadderPoint::of).toList());
    }

    /** The mean payoff at one of the strikes, in a unit that is a multiple of the law's. */
    static Estimate option(ForwardVarianceOptions options, OptionType type, int index, double strike, double unit) {
        Estimate rounding = Estimate.exact(0, type == OptionType.PUT ? strike : 0);
        return Estimate.deterministic(options.option(type, index), options.optionGap(type, index), options.roughError())
                .times(unit)
                .plus(1, rounding);
    }
}
