package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import java.util.stream.DoubleStream;

/**
 * A return under Merton's model.
 *
 * @param forward its mean, which for a running period includes the move since the last fixing
 */
record MertonReturnLaw(ReferenceMerton model, double years, double forward) implements GrossReturnLaw {
    /** In deviations of the diffusion, beyond which the peak adds nothing to the density. */
    private static final double PEAK_REACH = 9;

    @Override
    public double put(double strike) {
        return forward * model.put(years, strike / forward);
    }

    @Override
    public double above(double level) {
        return model.above(years, level / forward);
    }

    @Override
    public double density(double level) {
        return model.mixed(
                years,
                (mean, variance) -> ReferenceFormulas.density((log(level / forward) - mean) / Math.sqrt(variance))
                        / Math.sqrt(variance)
                        / level);
    }

    @Override
    public double peak() {
        return forward * exp(model.drift() * years);
    }

    @Override
    public double massAtPeak() {
        return 0;
    }

    @Override
    public DoubleStream breakpoints() {
        double reach = exp(PEAK_REACH * model.volatility() * Math.sqrt(years));
        return DoubleStream.of(peak() / reach, peak(), peak() * reach);
    }
}
