package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.VarianceDiffusion;
import dev.cordillera.model.heston.HestonConditionalReturnLaw;
import dev.cordillera.model.heston.HestonExpectedVolatility;
import dev.cordillera.model.heston.HestonForwardVariance;
import dev.cordillera.model.heston.HestonGradient;
import dev.cordillera.model.heston.HestonMixingMoments;
import dev.cordillera.model.heston.HestonMoments;
import dev.cordillera.model.heston.HestonPaths;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.HestonTransform;
import dev.cordillera.model.heston.HestonVariance;
import dev.cordillera.model.heston.HestonVariationSensitivity;
import dev.cordillera.model.heston.grid.HestonGridTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Heston's stochastic variance: dv = kappa (theta - v) dt + sigma sqrt(v) dW. Feller's condition need not hold.
 *
 * @param v0 variance now, per year; 0.04 is a volatility of 20%
 * @param kappa speed of mean reversion, per year
 * @param theta long-run variance, per year, until the first of thetaSteps
 * @param sigma volatility of variance, per year
 * @param rho correlation of the variance with the spot, from -1 to 1
 * @param thetaSteps later values of theta, in time order
 */
@JsonTypeName("HESTON")
public record Heston(
        double v0,
        double kappa,
        double theta,
        double sigma,
        double rho,
        @Nullable List<ThetaStep> thetaSteps) implements LeverageableModel {
    /** v0, kappa, theta, sigma and rho, which come before the steps of theta in {@link #parameters}. */
    private static final int SCALAR_PARAMETERS = 5;

    public Heston {
        check(v0, kappa, theta, sigma, rho, thetaSteps);
    }

    /** Shared with the models that have these fields. */
    static void check(
            double v0, double kappa, double theta, double sigma, double rho, @Nullable List<ThetaStep> thetaSteps) {
        Domain.VARIANCE.check(v0, "v0");
        Domain.SPEED.check(kappa, "kappa");
        Domain.VARIANCE.check(theta, "theta");
        Domain.VOLATILITY_OF_VARIANCE.check(sigma, "sigma");
        Domain.CORRELATION.check(rho, "rho");
        Require.size(thetaSteps, 0, Limits.CURVE_POINTS, "thetaSteps");
        for (int i = 1; thetaSteps != null && i < thetaSteps.size(); i++) {
            Require.that(
                    YearFractions.before(
                            thetaSteps.get(i - 1).startYears(),
                            thetaSteps.get(i).startYears()),
                    "thetaSteps/" + i + "/startYears",
                    "must be later than the step before it");
        }
    }

    /** The process, with time counted from the asset's valuation time. */
    HestonProcess process(Underlying asset) {
        double[] starts = steps().stream().mapToDouble(ThetaStep::startYears).toArray();
        double[] levels = DoubleStream.concat(
                        DoubleStream.of(theta), steps().stream().mapToDouble(ThetaStep::theta))
                .toArray();
        StepFunction longRun = asset.axis().onClock(new StepFunction(starts, levels));
        return new HestonProcess(v0, kappa, longRun, sigma, rho);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        HestonProcess process = process(asset);
        return Dynamics.offering(
                new HestonMoments(process), //
                new HestonTransform(process),
                new HestonVariationSensitivity(process),
                new HestonGridTransform(process),
                new HestonConditionalReturnLaw(process),
                new HestonGradient(process),
                new HestonMixingMoments(process),
                new HestonExpectedVolatility(process),
                new HestonForwardVariance(process, 0, 0),
                new VarianceDiffusion(v0, kappa, process.theta(), sigma, 0.5, rho),
                new HestonVariance(process),
                new HestonPaths(process));
    }

    @Override
    public List<ModelParameter> parameters() {
        List<ModelParameter> parameters = new ArrayList<>(List.of(
                ModelParameter.v0(v0, Domain.VARIANCE),
                new ModelParameter("kappa", kappa, Domain.SPEED),
                new ModelParameter("theta", theta, Domain.VARIANCE),
                new ModelParameter("sigma", sigma, Domain.VOLATILITY_OF_VARIANCE),
                new ModelParameter("rho", rho, Domain.CORRELATION)));
        for (int i = 0; i < steps().size(); i++) {
            parameters.add(new ModelParameter(
                    "thetaSteps/" + i + "/theta", steps().get(i).theta(), Domain.VARIANCE));
        }
        return parameters;
    }

    @Override
    public Heston with(double[] values) {
        List<ThetaStep> moved = IntStream.range(0, steps().size())
                .mapToObj(i -> new ThetaStep(steps().get(i).startYears(), values[SCALAR_PARAMETERS + i]))
                .toList();
        return new Heston(values[0], values[1], values[2], values[3], values[4], thetaSteps == null ? null : moved);
    }

    @Override
    public Heston mixed(double mixing) {
        return new Heston(
                v0, kappa, theta, Math.min(mixing * sigma, Domain.VOLATILITY_OF_VARIANCE.max()), rho, thetaSteps);
    }

    private List<ThetaStep> steps() {
        return Objects.requireNonNullElse(thetaSteps, List.of());
    }
}
