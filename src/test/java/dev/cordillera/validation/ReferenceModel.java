package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.complex.Complex;

/** A model with random parameters, and what the study can work out under it without the engine. */
interface ReferenceModel {
    String json();

    /** The mean quadratic variation between two times, or near it where it only places strikes. */
    double variation(double start, double end);

    /** A model whose puts the study can value. */
    interface ReferencePutModel extends ReferenceModel {
        /** The undiscounted put on a return whose forward is 1. */
        double put(double years, double strike);
    }

    /** Merton's model, which is Black and Scholes's without jumps. */
    record ReferenceMerton(double volatility, double intensity, double mean, double deviation)
            implements ReferencePutModel {
        static ReferenceMerton none(TrialInputs inputs) {
            return new ReferenceMerton(inputs.spread(0.05, 0.7), 0, 0, 0);
        }

        static ReferenceMerton merton(TrialInputs inputs) {
            return around(inputs.spread(0.05, 0.5), inputs);
        }

        /** Nearly an atom where no jump comes. */
        static ReferenceMerton faintDiffusion(TrialInputs inputs) {
            return around(inputs.spread(1e-5, 0.02), inputs);
        }

        static ReferenceMerton either(TrialInputs inputs) {
            return inputs.oneIn(2) ? none(inputs) : merton(inputs);
        }

        private static ReferenceMerton around(double volatility, TrialInputs inputs) {
            return new ReferenceMerton(
                    volatility, inputs.spread(0.1, 4), inputs.uniform(-0.25, 0.1), inputs.spread(0.03, 0.25));
        }

        @Override
        public String json() {
            return intensity == 0
                    ? "{type:'BLACK_SCHOLES',volatility:" + volatility + "}"
                    : "{type:'MERTON',volatility:" + volatility + "," + terms() + "}";
        }

        String terms() {
            return "jumpIntensity:%s,jumpMean:%s,jumpVolatility:%s".formatted(intensity, mean, deviation);
        }

        @Override
        public double variation(double start, double end) {
            return (volatility * volatility + intensity * (mean * mean + deviation * deviation)) * (end - start);
        }

        /** Of the log price over its forward, between jumps. */
        double drift() {
            return -volatility * volatility / 2 - intensity * StrictMath.expm1(mean + deviation * deviation / 2);
        }

        /** The mean of a function of the log return's mean and variance given the number of jumps. */
        double mixed(double years, DoubleBinaryOperator term) {
            return ReferenceFormulas.overPoisson(
                    intensity * years,
                    n -> term.applyAsDouble(
                            drift() * years + n * mean, volatility * volatility * years + n * deviation * deviation));
        }

        @Override
        public double put(double years, double strike) {
            return mixed(
                    years,
                    (centre, variance) -> ReferenceFormulas.blackPut(exp(centre + variance / 2), strike, variance));
        }

        /** The chance that a return whose forward is 1 ends above a level. */
        double above(double years, double level) {
            return mixed(
                    years, (centre, variance) -> ReferenceFormulas.normal((centre - log(level)) / Math.sqrt(variance)));
        }
    }

    /** Variance Gamma; with an exponent, Sato's process on its one-year law, whose puts here start now. */
    record ReferenceVarianceGamma(double sigma, double nu, double theta, double exponent) implements ReferencePutModel {
        static ReferenceVarianceGamma gamma(TrialInputs inputs) {
            return new ReferenceVarianceGamma(
                    inputs.spread(0.08, 0.4), inputs.spread(0.05, 1), inputs.uniform(-0.35, 0.05), 0);
        }

        static ReferenceVarianceGamma sato(TrialInputs inputs) {
            ReferenceVarianceGamma law = gamma(inputs);
            return new ReferenceVarianceGamma(law.sigma, law.nu, law.theta, inputs.uniform(0.3, 0.8));
        }

        /** Either model, of the size that a fit to March 2020 has. */
        static ReferenceVarianceGamma crisis(TrialInputs inputs) {
            ReferenceVarianceGamma law = crisisSato(inputs);
            return inputs.oneIn(2) ? law : new ReferenceVarianceGamma(law.sigma, law.nu, law.theta, 0);
        }

        static ReferenceVarianceGamma crisisSato(TrialInputs inputs) {
            return new ReferenceVarianceGamma(
                    inputs.spread(0.25, 0.5),
                    inputs.spread(0.6, 1.6),
                    inputs.uniform(-0.5, -0.2),
                    inputs.uniform(0.25, 0.5));
        }

        @Override
        public String json() {
            return "{type:%s,sigma:%s,nu:%s,theta:%s}"
                    .formatted(exponent == 0 ? "'VARIANCE_GAMMA'" : "'VG_SATO',gamma:" + exponent, sigma, nu, theta);
        }

        @Override
        public double variation(double start, double end) {
            double power = exponent == 0 ? 1 : 2 * exponent;
            return (sigma * sigma + nu * theta * theta) * (pow(end, power) - pow(start, power));
        }

        /** The mean of Variance Gamma's price over its forward, given the clock's time. */
        double level(double years, double clock) {
            double growth = theta + sigma * sigma / 2;
            return exp(years / nu * StrictMath.log1p(-nu * growth) + growth * clock);
        }

        @Override
        public double put(double years, double strike) {
            if (exponent > 0) {
                double scale = pow(years, exponent);
                return new ReferenceVarianceGamma(sigma * scale, nu, theta * scale, 0).put(1, strike);
            }
            return ReferenceFormulas.overGamma(
                    years / nu, g -> ReferenceFormulas.blackPut(level(years, nu * g), strike, sigma * sigma * nu * g));
        }
    }

    /** Heston's model, or with jumps Bates's. */
    record ReferenceHeston(double v0, double kappa, double theta, double sigma, double rho, ReferenceMerton jumps)
            implements ReferencePutModel {
        static final ReferenceMerton NO_JUMPS = new ReferenceMerton(0, 0, 0, 0);

        static ReferenceHeston heston(TrialInputs inputs) {
            return withFellerRatio(inputs.spread(0.4, 4), NO_JUMPS, inputs);
        }

        static ReferenceHeston farFromFeller(TrialInputs inputs) {
            return withFellerRatio(inputs.spread(0.02, 0.3), NO_JUMPS, inputs);
        }

        static ReferenceHeston bates(TrialInputs inputs) {
            return withFellerRatio(inputs.spread(0.2, 4), ReferenceMerton.around(0, inputs), inputs);
        }

        static ReferenceHeston any(TrialInputs inputs) {
            return withFellerRatio(
                    inputs.spread(0.1, 4), inputs.oneIn(3) ? ReferenceMerton.around(0, inputs) : NO_JUMPS, inputs);
        }

        /** Of the size that a fit to March 2020 has. */
        static ReferenceHeston crisisHeston(TrialInputs inputs) {
            return crisis(NO_JUMPS, inputs);
        }

        static ReferenceHeston crisisHestonOrBates(TrialInputs inputs) {
            return crisis(inputs.oneIn(3) ? ReferenceMerton.around(0, inputs) : NO_JUMPS, inputs);
        }

        private static ReferenceHeston crisis(ReferenceMerton jumps, TrialInputs inputs) {
            return new ReferenceHeston(
                    inputs.uniform(0.3, 0.9),
                    inputs.uniform(3, 10),
                    inputs.uniform(0.05, 0.15),
                    inputs.uniform(2, 5),
                    inputs.uniform(-0.9, -0.7),
                    jumps);
        }

        /** The ratio is {@code 2 kappa theta / sigma^2}, and below 1 the variance reaches zero. */
        static ReferenceHeston withFellerRatio(double ratio, ReferenceMerton jumps, TrialInputs inputs) {
            double kappa = inputs.spread(0.3, 5);
            double theta = inputs.spread(0.02, 0.12);
            return new ReferenceHeston(
                    theta * inputs.spread(0.4, 2.5),
                    kappa,
                    theta,
                    Math.sqrt(2 * kappa * theta / ratio),
                    inputs.uniform(-0.95, 0.1),
                    jumps);
        }

        @Override
        public String json() {
            return "{type:%s,v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}"
                    .formatted(
                            jumps.intensity == 0 ? "'HESTON'" : "'BATES'," + jumps.terms(),
                            v0,
                            kappa,
                            theta,
                            sigma,
                            rho);
        }

        @Override
        public double variation(double start, double end) {
            return theta * (end - start)
                    + (v0 - theta) * exp(-kappa * start) * ReferenceFormulas.decayed(kappa, end - start)
                    + jumps.variation(start, end);
        }

        /** Heston's mean of variance weighted by the price, under which weight it reverts at {@code kappa - rho sigma}. */
        double weightedVariation(double years, double carry) {
            double speed = kappa - rho * sigma;
            return ReferenceFormulas.integral(
                    t -> exp(carry * t) * (v0 * exp(-speed * t) + kappa * theta * ReferenceFormulas.decayed(speed, t)),
                    0,
                    years);
        }

        @Override
        public double put(double years, double strike) {
            return put(years, strike, 0);
        }

        /**
         * The put on the return times an independent lognormal of mean 1: Lewis's integral, on panels that double until
         * the transform has died away.
         */
        double put(double years, double strike, double addedVariance) {
            double k = log(strike);
            double sum = 0;
            for (double u = 0; logTransform(years, u).getReal() > -30; u = 2 * u + 1) {
                sum += ReferenceFormulas.integral(
                        w -> logTransform(years, w)
                                        .subtract(new Complex(addedVariance * (w * w + 0.25) / 2, w * k))
                                        .exp()
                                        .getReal()
                                / (w * w + 0.25),
                        u,
                        2 * u + 1);
            }
            return strike - Math.sqrt(strike) / Math.PI * sum;
        }

        /** The logarithm of the mean of the return to the power 1/2 + iu. */
        private Complex logTransform(double years, double u) {
            Complex power = new Complex(0.5, u);
            Complex speed = power.multiply(-rho * sigma).add(kappa);
            Complex root =
                    speed.multiply(speed).add(sigma * sigma * (u * u + 0.25)).sqrt();
            Complex low = speed.subtract(root);
            Complex ratio = low.divide(speed.add(root));
            Complex decay = root.multiply(-years).exp();
            Complex rest = Complex.ONE.subtract(ratio.multiply(decay));
            Complex level = low.multiply(years)
                    .subtract(rest.divide(Complex.ONE.subtract(ratio)).log().multiply(2));
            Complex slope = low.multiply(Complex.ONE.subtract(decay)).divide(rest);
            Complex jump = power.multiply(jumps.deviation * jumps.deviation / 2)
                    .add(jumps.mean)
                    .multiply(power)
                    .exp();
            return level.multiply(kappa * theta)
                    .add(slope.multiply(v0))
                    .divide(sigma * sigma)
                    .add(jump.subtract(1)
                            .multiply(jumps.intensity)
                            .add(power.multiply(jumps.drift()))
                            .multiply(years));
        }
    }

    /** The 3/2 model. */
    record ReferenceThreeHalves(double v0, double kappa, double theta, double sigma, double rho)
            implements ReferenceModel {
        static ReferenceThreeHalves ordinary(TrialInputs inputs) {
            return with(inputs.spread(5, 40), inputs.spread(2, 9), inputs.uniform(-0.95, 0), inputs);
        }

        /** Little or no pull, wild variance, and often a perfect correlation. */
        static ReferenceThreeHalves extreme(TrialInputs inputs) {
            return with(inputs.spread(0.01, 25), inputs.spread(5, 12), Math.max(inputs.uniform(-1.3, 0), -1), inputs);
        }

        private static ReferenceThreeHalves with(double kappa, double sigma, double rho, TrialInputs inputs) {
            return new ReferenceThreeHalves(inputs.spread(0.02, 0.12), kappa, inputs.spread(0.03, 0.25), sigma, rho);
        }

        @Override
        public String json() {
            return "{type:'THREE_HALVES',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}"
                    .formatted(v0, kappa, theta, sigma, rho);
        }

        @Override
        public double variation(double start, double end) {
            double pull = kappa + sigma * sigma / 4;
            return ReferenceFormulas.gauss(
                    t -> 1 / (exp(-kappa * theta * t) / v0 + pull * ReferenceFormulas.decayed(kappa * theta, t)),
                    start,
                    end);
        }
    }
}
