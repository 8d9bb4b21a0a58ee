package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A cliquet with periods to come.
 *
 * @param past the joined legs of the periods that are fixed, or the join's identity
 */
public record CliquetPayoff(CliquetFormula formula, double past, OpenPeriods periods) implements PathPayoff {
    /** Beyond this many periods, pricing every leg for a control costs more than the paths it saves. */
    private static final int MOST_PRICED_LEGS = 128;

    private static final int QUANTILES = 32;

    @Override
    public OptionalDouble knownAmount() {
        return formula.global().pinned(formula.reach(past, periods.count()));
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(periods.years(), Timeline.PathFeature.RETURNS);
    }

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        return CliquetTails.obstacle(this, tails);
    }

    /** The controls are the plain sum of the legs, whose mean is a strip of forward-start options, and a hedge in them. */
    @Override
    public PreparedPayoff prepare(double[] observedYears, Expectations expectations) {
        PeriodReturn leg = controlLeg();
        double[] means = new double[periods.count()];
        TailDiagnostics tails = expectations.tails();
        boolean heavy = CliquetTails.ofLegs(this, leg, tails).isPresent();
        boolean parity = CliquetTails.sharedTail(this, tails).isPresent();
        // Parity takes the tail out of a sum of legs as well, which can then still be a control.
        boolean controlled = !heavy || (parity && formula.aggregation() == CliquetFormula.ReturnAggregation.SUM);
        double total = controlled && periods.count() <= MOST_PRICED_LEGS ? 0 : Double.NaN;
        for (int i = 0; i < means.length && !Double.isNaN(total); i++) {
            int period = i;
            means[i] = leg.mean(StrictMath.expm1(periods.drifts()[i]), strike -> put(period, strike, expectations));
            total += means[i];
        }
        double mean = total;
        Optional<CliquetHedgeControlVariate.PeriodReturnMoments> outlook =
                heavy || Double.isNaN(mean) ? Optional.empty() : outlook(means, expectations);
        List<ControlVariateKind> controls = new ArrayList<>();
        if (!Double.isNaN(mean)) {
            controls.add(ControlVariateKind.following(
                    parity || Double.isFinite(formula.global().cap())));
        }
        outlook.ifPresent(any -> controls.addAll(CliquetHedgeControlVariate.CONTROLS));
        PreparedPayoff.PayoffKink kink = formula.global().kink(1);
        boolean wide = tails.ofRatio(periods.start(), periods.end()).isPresent();
        return new PreparedPayoff(controls, List.of(), wide ? kink.reaching(1) : kink, () -> {
            PayoffAccumulator accumulator = new CliquetAccumulator(
                    this,
                    leg,
                    mean,
                    outlook.map(known -> new CliquetHedgeControlVariate(formula, known))
                            .orElse(null));
            return parity ? new CliquetTails.ParityAccumulator(this, accumulator) : accumulator;
        });
    }

    private double put(int period, double strike, Expectations expectations) {
        return expectations.of(periods.option(period, OptionType.PUT, strike)).orElse(Double.NaN);
    }

    /** Present where a hedge would help, and the model allows one. */
    private Optional<CliquetHedgeControlVariate.PeriodReturnMoments> outlook(
            double[] means, Expectations expectations) {
        if (formula.aggregation() == CliquetFormula.ReturnAggregation.MINIMUM
                || formula.global().unbounded()
                || means.length < 2) {
            return Optional.empty();
        }
        double deviation = legDeviation(expectations);
        return deviation > 0
                ? expectations
                        .given(formula.periodReturn(), periods, means, deviation)
                        .map(given -> new CliquetHedgeControlVariate.PeriodReturnMoments(given, means, deviation))
                : Optional.empty();
    }

    /** Of the last leg, as if its return were normal with the model's price at the money. */
    private double legDeviation(Expectations expectations) {
        int last = periods.count() - 1;
        double forward = StrictMath.exp(periods.drifts()[last]);
        double spread = put(last, forward, expectations) / Normal.density(0);
        double[] legs = new double[QUANTILES];
        Arrays.setAll(
                legs, i -> formula.periodReturn().count(forward - 1 + spread * Normal.quantile((i + 0.5) / QUANTILES)));
        return Math.sqrt(StatUtils.populationVariance(legs));
    }

    /** The least return is told best by the losses, up to the one that takes the payment to its floor. */
    private PeriodReturn controlLeg() {
        if (formula.aggregation() != CliquetFormula.ReturnAggregation.MINIMUM) {
            return formula.periodReturn();
        }
        return new PeriodReturn.Clamp(new Bounds(Math.min(formula.global().floor() - formula.coupon(), 0), 0));
    }
}
