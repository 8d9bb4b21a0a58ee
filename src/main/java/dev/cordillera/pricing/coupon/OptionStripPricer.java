package dev.cordillera.pricing.coupon;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.OptionType;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.fourier.FourierVanillaPricer;
import dev.cordillera.pricing.method.Fft;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * A coupon that is a sum of options on single periods' returns, each by its own transform. That needs no independence
 * between the periods, so it serves under stochastic volatility.
 */
public final class OptionStripPricer implements FftPricer {
    /** No put is held in a larger amount than this: the change of slope at the centre of a swing. */
    private static final double MOST_PUTS = 2;

    private final FourierVanillaPricer vanillas = new FourierVanillaPricer();

    @Override
    public PricerOffer offer(PricingProblem problem, Fft method) {
        if (!(problem.payoff() instanceof CliquetPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        CliquetFormula formula = payoff.formula();
        if (!payoff.singlePeriod()
                && !(formula.aggregation() == CliquetFormula.ReturnAggregation.SUM
                        && formula.global().unbounded())) {
            return PricerOffer.NOT_APPLICABLE;
        }
        PricerOffer last = put(problem, method, payoff, payoff.periods().count() - 1, 1);
        return last.work() == null ? last : PricerOffer.of(() -> value(problem, method, payoff));
    }

    private PricerOffer put(PricingProblem problem, Fft method, CliquetPayoff payoff, int period, double strike) {
        return vanillas.offer(problem.withPayoff(payoff.periods().option(period, OptionType.PUT, strike)), method);
    }

    private Valuation value(PricingProblem problem, Fft method, CliquetPayoff payoff) {
        List<Estimate> puts = new ArrayList<>();
        IntFunction<DoubleUnaryOperator> putOn = period -> strike -> {
            Estimate put = Objects.requireNonNull(
                            put(problem, method, payoff, period, strike).work())
                    .get()
                    .estimate();
            puts.add(put);
            return put.value();
        };
        OpenPeriods periods = payoff.periods();
        double mean = payoff.singlePeriod()
                ? payoff.singlePeriodMean(putOn.apply(0))
                : payoff.past() + payoff.formula().coupon();
        for (int i = 0; !payoff.singlePeriod() && i < periods.count(); i++) {
            mean += payoff.formula().periodReturn().mean(StrictMath.expm1(periods.drifts()[i]), putOn.apply(i));
        }
        double error = MOST_PUTS * puts.stream().mapToDouble(Estimate::error).sum();
        return Valuation.of(
                Estimate.exact(mean, periods.count()).plus(1, Estimate.deterministic(0, 0, error)),
                FftPricer.resolved(problem, method));
    }
}
