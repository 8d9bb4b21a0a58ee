package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.stream.DoubleStream;

/**
 * A VG-Sato return between two future times s and t, in closed form.
 *
 * <p>Variance Gamma is a gain less a loss, each a gamma variable of shape 1/nu. The increment of either has the transform
 * {@code ((1 - iu c s^gamma) / (1 - iu c t^gamma))^(1/nu)}: a negative binomial number of exponential phases, of mean
 * {@code c s^gamma} each. As phases have no memory, those of the gain and of the loss cancel until only one kind is left.
 * The log return is therefore an atom and, on each side of it, a mixture of Erlang laws.
 */
final class SatoReturnLaw implements GrossReturnLaw {
    /** With t at most 2s and gamma at most 0.5, each further phase has a chance under 0.3, so this many leave 1e-16. */
    private static final int MOST_PHASES = 34;

    private final double forward;
    private final double peak;
    private final double atom;
    private final ErlangMixture gain;
    private final ErlangMixture loss;

    SatoReturnLaw(ReferenceVarianceGamma model, double start, double end, double forward) {
        double skew = model.theta() * model.nu() / 2;
        double root = Math.sqrt(skew * skew + model.sigma() * model.sigma() * model.nu() / 2);
        double up = (root + skew) * pow(start, model.exponent());
        double down = (root - skew) * pow(start, model.exponent());
        double ratio = pow(start / end, model.exponent());
        double shape = 1 / model.nu();
        double[] count = new double[MOST_PHASES + 1];
        count[0] = pow(ratio, shape);
        for (int n = 1; n <= MOST_PHASES; n++) {
            count[n] = count[n - 1] * (shape + n - 1) / n * (1 - ratio);
        }
        this.forward = forward;
        this.peak = forward * pow((1 - up / ratio) * (1 + down / ratio) / ((1 - up) * (1 + down)), shape);
        this.atom = count[0] * count[0];
        this.gain = new ErlangMixture(phasesLeft(count, down / (up + down)), up);
        this.loss = new ErlangMixture(phasesLeft(count, up / (up + down)), down);
    }

    /** The chances that one side has n phases left when the other has none, given the chance that its own ends first. */
    private static double[] phasesLeft(double[] count, double endsFirst) {
        double[] left = new double[MOST_PHASES + 1];
        for (int other = MOST_PHASES; other >= 0; other--) {
            double passedOn = 0;
            for (int own = MOST_PHASES; own > 0; own--) {
                double reached = left[own] + count[own] * count[other] + passedOn;
                passedOn = other == 0 ? 0 : reached * endsFirst;
                left[own] = reached - passedOn;
            }
        }
        return left;
    }

    @Override
    public double put(double strike) {
        double x = log(strike / peak);
        return x < 0
                ? strike * loss.tail(-x, 0) - peak * loss.tail(-x, -1)
                : strike - forward + peak * gain.tail(x, 1) - strike * gain.tail(x, 0);
    }

    @Override
    public double above(double level) {
        double x = log(level / peak);
        return x < 0 ? 1 - loss.tail(-x, 0) : gain.tail(x, 0);
    }

    @Override
    public double density(double level) {
        double x = log(level / peak);
        return (x < 0 ? loss : gain).density(Math.abs(x)) / level;
    }

    @Override
    public double peak() {
        return peak;
    }

    @Override
    public double massAtPeak() {
        return atom;
    }

    @Override
    public DoubleStream breakpoints() {
        return DoubleStream.of(peak);
    }

    /** The sum of n exponential phases of one mean, with the chance {@code weights[n]}. */
    private static final class ErlangMixture {
        private final double[] weights;
        private final double scale;

        ErlangMixture(double[] weights, double scale) {
            this.weights = weights;
            this.scale = scale;
        }

        /** The mean of {@code exp(power X)} over the outcomes above x. */
        double tail(double x, double power) {
            double tilt = 1 / (1 - power * scale);
            double phases = x / scale / tilt;
            double poisson = exp(-phases);
            double fewer = 0;
            double moment = 1;
            double sum = 0;
            for (int n = 1; n < weights.length; n++) {
                fewer += poisson;
                poisson *= phases / n;
                moment *= tilt;
                sum += weights[n] * moment * fewer;
            }
            return sum;
        }

        double density(double x) {
            double poisson = exp(-x / scale);
            double sum = 0;
            for (int n = 1; n < weights.length; n++) {
                sum += weights[n] * poisson;
                poisson *= x / scale / n;
            }
            return sum / scale;
        }
    }
}
