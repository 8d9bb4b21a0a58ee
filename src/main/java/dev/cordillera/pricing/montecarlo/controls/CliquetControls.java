package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetFormula.ReturnAggregation;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff.PayoffKink;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import dev.cordillera.payoff.PeriodRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The controls are the plain sum of a cliquet's counted returns, whose mean is a strip of forward-start options, and a
 * hedge in them. An uncapped return differs from what is counted of it by a bounded amount. So under a heavy tail the
 * payoff less the aggregate of the plain returns, whose mean is known, is bounded: that is its parity.
 */
record CliquetControls(CliquetPayoff payoff) implements PayoffControls {
    /** Beyond this many periods, pricing each for a control costs more than the paths it saves. */
    static final int MOST_PRICED_PERIODS = 128;

    /** Points of the normal law over which a counted return's deviation is found. */
    private static final int QUANTILES = 32;

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        return sharedTail(tails)
                .filter(tail -> !(tail.meanKnown() && hasParity()))
                .map(tail -> tail.reason() + "; a local or global cap can be priced");
    }

    @Override
    public void addTo(ControlledGraph graph, ModelExpectations expectations) {
        CliquetFormula formula = payoff.formula();
        PayoffKink kink = GlobalBounds.kink(formula.global(), 1);
        boolean wide = expectations
                .tails()
                .ofRatio(payoff.periods().start(), payoff.periods().end())
                .isPresent();
        graph.kink(wide ? kink.reaching(1) : kink, depth());
        addTo(graph, expectations, 0, payoff.periods().count() <= MOST_PRICED_PERIODS, true);
    }

    /** The distance from the nearer global bound: positive between them, negative outside. */
    Expression depth() {
        CliquetFormula formula = payoff.formula();
        return GlobalBounds.depth(formula.global(), payoff.aggregate().plus(formula.coupon()));
    }

    /**
     * Adds the terms that serve one payment.
     *
     * @param priced whether the means of the periods may be worked out
     * @param whole whether the payoff is all of that payment
     */
    void addTo(ControlledGraph graph, ModelExpectations expectations, int payment, boolean priced, boolean whole) {
        PeriodReturn counted = controlReturn();
        OpenPeriods periods = payoff.periods();
        boolean heavy = heavyTail(counted, expectations.tails()).isPresent();
        boolean parity = whole && sharedTail(expectations.tails()).isPresent();
        Expression plainReturns = parity ? plainReturnsLessMean() : Expression.ZERO;
        if (parity) {
            graph.replace(payment, payoff.amount().minus(plainReturns));
        }
        // Parity takes the tail out of a sum of counted returns as well, which can then still be a control.
        if (!priced || (heavy && !(parity && payoff.formula().aggregation() == ReturnAggregation.SUM))) {
            return;
        }
        double[] means = new double[periods.count()];
        List<Expression> values = new ArrayList<>();
        for (int i = 0; i < means.length; i++) {
            int period = i;
            means[i] = counted.mean(StrictMath.expm1(periods.drifts()[i]), strike -> put(period, strike, expectations));
            if (Double.isNaN(means[i])) {
                return;
            }
            values.add(counted.count(periods.logReturn(i).exp().minus(1)));
        }
        graph.control(
                "counted returns",
                ControlVariateKind.following(
                        parity || Double.isFinite(payoff.formula().global().cap())),
                payment,
                PeriodRun.Reduction.SUM
                        .of(values)
                        .minus(Arrays.stream(means).sum())
                        .minus(plainReturns));
        if (!heavy && expectations.hedged()) {
            hedge(values, means, expectations).ifPresent(hedge -> hedge.addTo(graph, payment));
        }
    }

    private double put(int period, double strike, ModelExpectations expectations) {
        return expectations
                .of(payoff.periods().option(period, OptionType.PUT, strike))
                .orElse(Double.NaN);
    }

    /** Present where a hedge would help, and the model allows one. */
    private Optional<CliquetHedgeControlVariate> hedge(
            List<Expression> values, double[] means, ModelExpectations expectations) {
        CliquetFormula formula = payoff.formula();
        if (formula.aggregation() == ReturnAggregation.MINIMUM
                || formula.global().unbounded()
                || means.length < 2) {
            return Optional.empty();
        }
        double deviation = deviation(expectations);
        return deviation > 0
                ? expectations
                        .given(formula.periodReturn(), payoff.periods(), means, deviation)
                        .map(given -> new CliquetHedgeControlVariate(payoff, values, given, means, deviation))
                : Optional.empty();
    }

    /** Of the last counted return that takes trading time, as if the return were normal with the model's price at the money. */
    private double deviation(ModelExpectations expectations) {
        double[] times = expectations.problem().clock().at(payoff.periods().years());
        int last = payoff.periods().count() - 1;
        while (last > 0 && times[last + 1] == times[last]) {
            last--;
        }
        double forward = StrictMath.exp(payoff.periods().drifts()[last]);
        double spread = put(last, forward, expectations) / Normal.density(0);
        double[] counted = new double[QUANTILES];
        Arrays.setAll(
                counted,
                i -> payoff.formula()
                        .periodReturn()
                        .count(forward - 1 + spread * Normal.quantile((i + 0.5) / QUANTILES)));
        return Math.sqrt(StatUtils.populationVariance(counted));
    }

    /** The least return is told best by the losses, up to the one that takes the payment to its floor. */
    private PeriodReturn controlReturn() {
        CliquetFormula formula = payoff.formula();
        return formula.aggregation() == ReturnAggregation.MINIMUM
                ? new PeriodReturn.Clamp(new Bounds(Math.min(formula.global().floor() - formula.coupon(), 0), 0))
                : formula.periodReturn();
    }

    /** The heavy tail that the payoff itself has. The least of several returns is as good as bounded. */
    private Optional<HeavyTail> sharedTail(TailDiagnostics tails) {
        CliquetFormula formula = payoff.formula();
        boolean least = formula.aggregation() == ReturnAggregation.MINIMUM
                && (payoff.periods().count() > 1 || Double.isFinite(payoff.past()));
        return least || Double.isFinite(formula.global().cap())
                ? Optional.empty()
                : heavyTail(formula.periodReturn(), tails);
    }

    /** The heavy tail of the aggregate of returns that are counted in this way. */
    private Optional<HeavyTail> heavyTail(PeriodReturn counted, TailDiagnostics tails) {
        if (Double.isFinite(counted.range().cap())) {
            return Optional.empty();
        }
        OpenPeriods periods = payoff.periods();
        Optional<HeavyTail> tail = compounds() ? tails.ofRatio(periods.start(), periods.end()) : Optional.empty();
        for (int i = periods.count() - 1; i >= 0 && tail.isEmpty(); i--) {
            tail = tails.ofRatio(periods.years()[i], periods.years()[i + 1]);
        }
        return tail;
    }

    /**
     * Under compounding, what a local floor adds in one period multiplies the tails of the others. Under cash dividends a return
     * has only a share of the martingale's tail.
     */
    private boolean hasParity() {
        return !payoff.approximatesDividends()
                && (!compounds()
                        || payoff.periods().count() == 1
                        || payoff.formula().periodReturn().count(-1) == -1);
    }

    private boolean compounds() {
        return payoff.formula().aggregation() == ReturnAggregation.COMPOUND;
    }

    private Expression plainReturnsLessMean() {
        OpenPeriods periods = payoff.periods();
        if (compounds()) {
            double mean = (1 + payoff.past())
                    * StrictMath.exp(Arrays.stream(periods.drifts()).sum());
            return Observables.logReturn(0, periods.start(), periods.end())
                    .exp()
                    .affine(mean, -mean);
        }
        return PeriodRun.Reduction.SUM.of(IntStream.range(0, periods.count())
                .mapToObj(i -> periods.logReturn(i).exp().minus(StrictMath.exp(periods.drifts()[i])))
                .toList());
    }
}
