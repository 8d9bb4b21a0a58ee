package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The models in which {@code ln v = centre(t) + sigma X}, with {@code dX = -kappa X dt + dW} from 0. A put is Lewis's
 * integral of a transform that solves a partial differential equation in X; the engine has no such method.
 */
record GaussianLogVariance(String json, DoubleUnaryOperator centre, double kappa, double sigma, double rho)
        implements ReferenceModel.ReferencePutModel {
    /** Of the rougher grid: nodes on each side of X = 0, which reach five and a half deviations, and steps in time. */
    private static final int NODES = 22;

    private static final int STEPS = 20;

    static GaussianLogVariance logOu(TrialInputs inputs) {
        double v0 = inputs.spread(0.02, 0.12);
        double theta = inputs.spread(0.02, 0.12);
        double kappa = inputs.spread(0.7, 6);
        double sigma = inputs.spread(0.5, 2.2);
        double rho = inputs.uniform(-0.9, 0);
        return new GaussianLogVariance(
                "{type:'LOG_OU',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}".formatted(v0, kappa, theta, sigma, rho),
                t -> log(theta) + log(v0 / theta) * exp(-kappa * t),
                kappa,
                sigma,
                rho);
    }

    static GaussianLogVariance bergomi(TrialInputs inputs) {
        double level = inputs.spread(0.02, 0.12);
        double kappa = inputs.spread(0.7, 6);
        double sigma = inputs.spread(0.5, 2.2);
        double rho = inputs.uniform(-0.9, 0);
        return new GaussianLogVariance(
                "{type:'BERGOMI',forwardVariances:[{endYears:1,variance:%s}],kappa:%s,sigma:%s,rho:%s}"
                        .formatted(level, kappa, sigma, rho),
                t -> log(level) - sigma * sigma / 2 * ReferenceFormulas.decayed(2 * kappa, t),
                kappa,
                sigma,
                rho);
    }

    /** Hull and White's model, or SABR with a beta of 1, which is the same with mu fixed. */
    static GaussianLogVariance unreverting(TrialInputs inputs) {
        double v0 = inputs.spread(0.02, 0.12);
        double sigma = inputs.spread(0.3, 1.2);
        double rho = inputs.uniform(-0.9, 0);
        boolean sabr = inputs.oneIn(2);
        double mu = sabr ? sigma * sigma / 4 : inputs.uniform(-0.5, 0.5);
        return new GaussianLogVariance(
                sabr
                        ? "{type:'SABR',alpha:%s,beta:1,nu:%s,rho:%s}".formatted(Math.sqrt(v0), sigma / 2, rho)
                        : "{type:'HULL_WHITE',v0:%s,mu:%s,sigma:%s,rho:%s}".formatted(v0, mu, sigma, rho),
                t -> log(v0) + (mu - sigma * sigma / 2) * t,
                0,
                sigma,
                rho);
    }

    static GaussianLogVariance any(TrialInputs inputs) {
        return inputs.oneIn(2) ? unreverting(inputs) : inputs.oneIn(2) ? logOu(inputs) : bergomi(inputs);
    }

    @Override
    public double variation(double start, double end) {
        return ReferenceFormulas.integral(
                t -> exp(centre.applyAsDouble(t) + sigma * sigma / 2 * ReferenceFormulas.decayed(2 * kappa, t)),
                start,
                end);
    }

    /** Black's put and a correction, which is extrapolated from two grids. */
    @Override
    public double put(double years, double strike) {
        double variance = variation(0, years);
        double k = log(strike);
        LogVariancePdeGrid rough = new LogVariancePdeGrid(years, 1);
        LogVariancePdeGrid fine = new LogVariancePdeGrid(years, 2);
        DoubleUnaryOperator gap = u -> {
            double square = u * u + 0.25;
            double model = (4 * turned(fine.transform(this, u), u * k) - turned(rough.transform(this, u), u * k)) / 3;
            return (model - exp(-square * variance / 2) * StrictMath.cos(u * k)) / square;
        };
        double unit = 1 / Math.sqrt(variance);
        double[] edges = {0, 2, 6, 13, 24};
        return ReferenceFormulas.blackPut(1, strike, variance)
                - Math.sqrt(strike)
                        / Math.PI
                        * IntStream.range(1, edges.length)
                                .mapToDouble(i -> ReferenceFormulas.gauss(gap, unit * edges[i - 1], unit * edges[i]))
                                .sum();
    }

    private static double turned(double[] complex, double angle) {
        return complex[0] * StrictMath.cos(angle) + complex[1] * StrictMath.sin(angle);
    }

    /** Crank and Nicolson's scheme, with central differences and no diffusion at the two ends. */
    private record LogVariancePdeGrid(double years, int fineness) {
        /** The real and imaginary parts of the mean of the return to the power 1/2 + iu. */
        double[] transform(GaussianLogVariance model, double u) {
            int half = NODES * fineness;
            int count = 2 * half + 1;
            int steps = STEPS * fineness;
            double dx = 5.5 * Math.sqrt(ReferenceFormulas.decayed(2 * model.kappa, years)) / half;
            double dt = years / steps / 2;
            double[] shape = new double[count];
            Arrays.setAll(shape, j -> exp(model.sigma * (j - half) * dx / 2));
            double[] re = new double[count];
            double[] im = new double[count];
            Arrays.fill(re, 1);
            // After elimination, row j reads: y[j] = offset[j] + link[j] y[j + 1]. Entry j + 1 holds row j.
            double[] linkRe = new double[count + 1];
            double[] linkIm = new double[count + 1];
            double[] offsetRe = new double[count + 1];
            double[] offsetIm = new double[count + 1];
            for (int step = steps - 1; step >= 0; step--) {
                double level = exp(model.centre.applyAsDouble((2 * step + 1) * dt) / 2);
                for (int j = 0; j < count; j++) {
                    double volatility = level * shape[j];
                    double inside = j == 0 || j == count - 1 ? 0 : dt / (2 * dx);
                    double spread = inside / dx;
                    double driftRe = inside * (model.rho * volatility / 2 - model.kappa * (j - half) * dx);
                    double driftIm = inside * model.rho * volatility * u;
                    double belowRe = spread - driftRe;
                    double pivotRe = 1
                            + 2 * spread
                            + dt * (u * u + 0.25) * volatility * volatility / 2
                            - (belowRe * linkRe[j] + driftIm * linkIm[j]);
                    double pivotIm = driftIm * linkRe[j] - belowRe * linkIm[j];
                    double inverse = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
                    double knownRe = re[j] + belowRe * offsetRe[j] + driftIm * offsetIm[j];
                    double knownIm = im[j] + belowRe * offsetIm[j] - driftIm * offsetRe[j];
                    linkRe[j + 1] = ((spread + driftRe) * pivotRe + driftIm * pivotIm) * inverse;
                    linkIm[j + 1] = (driftIm * pivotRe - (spread + driftRe) * pivotIm) * inverse;
                    offsetRe[j + 1] = (knownRe * pivotRe + knownIm * pivotIm) * inverse;
                    offsetIm[j + 1] = (knownIm * pivotRe - knownRe * pivotIm) * inverse;
                }
                // That was an implicit half step; twice its change is the whole step.
                double nextRe = 0;
                double nextIm = 0;
                for (int j = count; j > 0; j--) {
                    double halfRe = offsetRe[j] + linkRe[j] * nextRe - linkIm[j] * nextIm;
                    nextIm = offsetIm[j] + linkRe[j] * nextIm + linkIm[j] * nextRe;
                    nextRe = halfRe;
                    re[j - 1] = 2 * nextRe - re[j - 1];
                    im[j - 1] = 2 * nextIm - im[j - 1];
                }
            }
            return new double[] {re[half], im[half]};
        }
    }
}
