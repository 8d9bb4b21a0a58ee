package dev.cordillera.contract.payoff;

import dev.cordillera.market.OptionType;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Tails.Heavy;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.Optional;

/**
 * A cliquet with periods to come.
 *
 * @param past the joined legs of the periods that are fixed, or the join's identity
 */
public record CliquetPayoff(CliquetRule rule, double past, OpenPeriods periods) implements PathPayoff {
    /** Beyond this many periods, pricing every leg for a control costs more than the paths it saves. */
    private static final int MOST_PRICED_LEGS = 128;

    @Override
    public Timeline timeline() {
        return Timeline.of(periods.years(), Timeline.Focus.RETURNS);
    }

    /** The least of several returns is as good as bounded. */
    @Override
    public Optional<String> obstacle(Tails tails) {
        boolean least = rule.join() == CliquetRule.Join.MINIMUM && (periods.count() > 1 || Double.isFinite(past));
        return least || Double.isFinite(rule.global().cap())
                ? Optional.empty()
                : heavyTail(rule.leg(), tails).map(tail -> tail.reason() + "; a local or global cap can be priced");
    }

    private Optional<Heavy> heavyTail(Leg leg, Tails tails) {
        if (Double.isFinite(leg.count(Double.POSITIVE_INFINITY))) {
            return Optional.empty();
        }
        Optional<Heavy> tail = rule.join() == CliquetRule.Join.COMPOUND
                ? tails.ofRatio(periods.start(), periods.end())
                : Optional.empty();
        for (int i = periods.count() - 1; i >= 0 && tail.isEmpty(); i--) {
            tail = tails.ofRatio(periods.years()[i], periods.years()[i + 1]);
        }
        return tail;
    }

    /** The control is the plain sum of the legs, whose mean is a strip of forward-start options. */
    @Override
    public Scoring scoring(double[] observedYears, Expectations expectations) {
        Leg controlLeg = controlLeg();
        double mean = periods.count() > MOST_PRICED_LEGS
                        || heavyTail(controlLeg, expectations.tails()).isPresent()
                ? Double.NaN
                : 0;
        for (int i = 0; i < periods.count() && !Double.isNaN(mean); i++) {
            int period = i;
            mean += controlLeg.mean(
                    StrictMath.expm1(periods.drifts()[i]),
                    strike -> expectations
                            .of(periods.option(period, OptionType.PUT, strike))
                            .orElse(Double.NaN));
        }
        double controlMean = mean;
        return new Scoring(
                Double.isNaN(mean) ? 0 : 1,
                List.of(),
                rule.global().kink(1),
                () -> new CliquetTally(this, controlLeg, controlMean));
    }

    /** The least return is told best by the losses, up to the one that takes the payment to its floor. */
    private Leg controlLeg() {
        if (rule.join() != CliquetRule.Join.MINIMUM) {
            return rule.leg();
        }
        return new Leg.Clamp(new Bounds(Math.min(rule.global().floor() - rule.coupon(), 0), 0));
    }
}
