package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.PeriodRun;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The controls of a model that reprices a surface: European puts and the log contract, at the surface's own values. Besides noise they
 * take out the part of the steps' and the leverage's error that those share, so a capped swap agrees with its replicated twin.
 */
final class SurfaceControls {
    /** The puts' strikes, in deviations from the forward. */
    private static final double[] STRIKES = {-1.5, -0.5, 0.25, 1};

    private SurfaceControls() {}

    /** Adds the controls on the last observation to the last payment. A European is its own control. */
    static void addTo(ControlledGraph graph, ModelExpectations expectations, PathPayoff payoff) {
        double end = payoff.timeline().horizon();
        Smile smile = expectations.smile(end).orElse(null);
        if (smile == null) {
            return;
        }
        Expression price = Observables.logReturn(0, 0, end).exp();
        if (payoff instanceof VanillaPayoff option && option.start() == 0) {
            ToDoubleFunction<Smile> put = each -> each.price(OptionType.PUT, option.forward(), option.strike());
            expectations.countGridError(end, put);
            graph.control(
                    "put",
                    ControlVariateKind.SHARED_TAIL,
                    0,
                    VanillaPayoff.pay(OptionType.PUT, option.underlying(), option.strike())
                            .minus(put.applyAsDouble(smile)));
            return;
        }
        for (double deviations : STRIKES) {
            double strike = FastMath.exp(deviations * smile.deviation(0));
            graph.control(
                    "put at " + deviations,
                    ControlVariateKind.SHARED_TAIL,
                    graph.lastPayment(),
                    VanillaPayoff.pay(OptionType.PUT, price, strike).minus(smile.price(OptionType.PUT, 1, strike)));
        }
        // A variance product has the log contract of its own periods.
        if (!(payoff instanceof VariancePayoff) && !payoff.timeline().focus().everyStep()) {
            double[] years = DoubleStream.concat(
                            DoubleStream.of(0), Arrays.stream(payoff.timeline().years()))
                    .toArray();
            graph.control(
                    "log contract",
                    ControlVariateKind.OWN_TAIL,
                    graph.lastPayment(),
                    hedgedLogContract(years).minus(OptionStrip.LOG_CONTRACT.value(smile)));
        }
    }

    /**
     * The log contract, hedged at each of some times: the sum of {@code 2 (exp(y) - 1 - y)} over the returns y of the price over its
     * forward. It differs from the sum of their squares only by cubes.
     */
    static Expression hedgedLogContract(double[] years) {
        PeriodRun run = PeriodRun.of(years, 0, years.length - 1);
        Expression logReturn = Observables.logReturn(0, run);
        return run.reduce(
                PeriodRun.Reduction.SUM,
                Expression.ZERO,
                logReturn.exp().minus(logReturn).affine(2, -2));
    }

    /** Its mean between two times, which is also that of the quadratic variation; NaN if the model has no surface. */
    static double logContractMean(ModelExpectations expectations, double from, double to) {
        Smile last = expectations.smile(to).orElse(null);
        if (last == null) {
            return Double.NaN;
        }
        expectations.countGridError(to, OptionStrip.LOG_CONTRACT::value);
        return OptionStrip.LOG_CONTRACT.value(last)
                - OptionStrip.LOG_CONTRACT.value(expectations.smile(from).orElseThrow());
    }
}
