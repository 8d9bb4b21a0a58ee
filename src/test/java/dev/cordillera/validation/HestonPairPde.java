package dev.cordillera.validation;

import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import java.util.Arrays;

/**
 * The mean of the lesser of two correlated Heston martingales that start at 1, with none of the engine's code. The
 * correlation c joins the spots' Brownian motions, and each variance is driven by its own spot and by noise of its own.
 *
 * <p>Lewis's formula gives {@code E min(M1, M2) = (1/pi) integral of Re f(u) / (u^2 + 1/4)} over u > 0, where
 * {@code f = E M1^a1 M2^a2} and {@code a1 = 1 - a2 = 1/2 + iu}. In the volatilities {@code y = sqrt(v)}, from f = 1:
 *
 * <pre>
 * f_t = sum over i of [ sigma_i^2/8 f_ii + (4 kappa_i theta_i - sigma_i^2)/(8 y_i) f_i
 *                       + (rho_i sigma_i (a_i y_i + c a_j y_j) - kappa_i y_i)/2 f_i ]
 *       + c rho_1 rho_2 sigma_1 sigma_2/4 f_12 - a1 a2 (y_1^2 + y_2^2 - 2 c y_1 y_2)/2 f
 * </pre>
 *
 * with {@code f_i = 0} at {@code y_i = 0}. It is solved by central differences on three grids, and Richardson
 * extrapolation. The steps are fully implicit, since the imaginary drift is damped only by the whole operator.
 */
public final class HestonPairPde {
    /** A grid has this many cells along each volatility, times its level. Today's volatility is a node of them all. */
    private static final int CELLS_PER_LEVEL = 6;

    /** The step of the trapezoid rule in t, where {@code u = sinh(t) / 2}, times the level. It converges exponentially. */
    private static final double FREQUENCY_STEP = 0.75;

    /** The integral ends where the integrand's modulus, which bounds the rest, is far below the grids' error. */
    private static final double NEGLIGIBLE = 1e-7;

    /** A grid reaches where the tail of the variance's law has fallen by {@code exp(-TAIL_REACH^2)}. */
    private static final double TAIL_REACH = 3;

    /**
     * With {@code R = 1 / (1 - z / x)}, {@code exp(z)} is R times the sum of {@code L_n(x) (1 - R)^n} over Laguerre's
     * polynomials. At this root x of {@code L_5}, five terms are an L-stable step of order five with one matrix to factor.
     */
    private static final double LAGUERRE_ROOT = 3.596425771040722;

    private static final int LAGUERRE_TERMS = 5;

    /** At a fineness of 1. It also covers the ends of the grids and of the integral. */
    private static final double LEAST_DOUBT = 1e-5;

    /** The mean, and how far it may be off. */
    public record PdeMean(double value, double doubt) {}

    private final VolatilityGrid first;
    private final VolatilityGrid second;
    private final double correlation;
    private final double years;
    private final int level;

    private HestonPairPde(ReferenceHeston first, ReferenceHeston second, double correlation, double years, int level) {
        this.first = VolatilityGrid.of(first, years, level);
        this.second = VolatilityGrid.of(second, years, level);
        this.correlation = correlation;
        this.years = years;
        this.level = level;
    }

    /**
     * The undiscounted value of an Everest on two assets with no carry.
     *
     * @param first v0, kappa, theta, sigma and rho; likewise {@code second}
     * @param fineness 1 for grids of up to 24 cells a side, 2 for 48, and so on; the cost grows as its fifth power
     */
    public static PdeMean meanOfLesser(
            double[] first, double[] second, double correlation, double years, int fineness) {
        return meanOfLesser(heston(first), heston(second), correlation, years, fineness);
    }

    /**
     * Romberg's extrapolation. Its last step adds a third of the gap between two simpler ones, which is right for an error
     * of order four; order three would need 0.56 of it. The doubt is half the gap, and a floor for when that vanishes by
     * chance.
     */
    static PdeMean meanOfLesser(
            ReferenceHeston first, ReferenceHeston second, double correlation, double years, int fineness) {
        double rough = new HestonPairPde(first, second, correlation, years, 2 * fineness).integral();
        double middle = new HestonPairPde(first, second, correlation, years, 3 * fineness).integral();
        double fine = new HestonPairPde(first, second, correlation, years, 4 * fineness).integral();
        double extrapolated = (16 * fine - 9 * middle) / 7;
        double gap = extrapolated - (9 * middle - 4 * rough) / 5;
        return new PdeMean(extrapolated + gap / 3, Math.abs(gap) / 2 + LEAST_DOUBT / (fineness * fineness));
    }

    private static ReferenceHeston heston(double[] terms) {
        return new ReferenceHeston(terms[0], terms[1], terms[2], terms[3], terms[4], ReferenceHeston.NO_JUMPS);
    }

    private double integral() {
        double step = FREQUENCY_STEP / level;
        double sum = transform(0)[0];
        double modulus = 1;
        for (int n = 1; modulus > NEGLIGIBLE; n++) {
            double[] f = transform(StrictMath.sinh(n * step) / 2);
            double weight = 2 / StrictMath.cosh(n * step);
            sum += weight * f[0];
            modulus = weight * StrictMath.hypot(f[0], f[1]);
        }
        return sum * step / Math.PI;
    }

    /** The real and imaginary parts of f today, after as many steps in time as the level. */
    private double[] transform(double u) {
        ComplexBandMatrix resolvent = identityLessGenerator(u, years / level / LAGUERRE_ROOT);
        resolvent.factor();
        int size = first.size() * second.size();
        double[][] f = new double[2][size];
        Arrays.fill(f[0], 1);
        for (int step = 0; step < level; step++) {
            double[][] power = f;
            f = new double[2][size];
            double laguerre = 1;
            double previous = 0;
            for (int n = 0; n < LAGUERRE_TERMS; n++) {
                double[][] solved = {power[0].clone(), power[1].clone()};
                resolvent.solve(solved[0], solved[1]);
                for (int part = 0; part < 2; part++) {
                    for (int node = 0; node < size; node++) {
                        f[part][node] += laguerre * solved[part][node];
                        power[part][node] -= solved[part][node];
                    }
                }
                double next = ((2 * n + 1 - LAGUERRE_ROOT) * laguerre - n * previous) / (n + 1);
                previous = laguerre;
                laguerre = next;
            }
        }
        int today = first.today * second.size() + second.today;
        return new double[] {f[0][today], f[1][today]};
    }

    private ComplexBandMatrix identityLessGenerator(double u, double dt) {
        int width = second.size();
        ComplexBandMatrix matrix = new ComplexBandMatrix(first.size() * width, width + 1);
        double skew1 = first.model.rho() * first.model.sigma() / 2;
        double skew2 = second.model.rho() * second.model.sigma() / 2;
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < width; j++) {
                double y1 = first.nodes[i];
                double y2 = second.nodes[j];
                int row = i * width + j;
                matrix.add(row, row, 1 + dt * (u * u + 0.25) * (y1 * y1 + y2 * y2 - 2 * correlation * y1 * y2) / 2, 0);
                for (int p = i == 0 ? 0 : -1; p <= 1 && i + p < first.size(); p++) {
                    for (int q = j == 0 ? 0 : -1; q <= 1 && j + q < width; q++) {
                        double slope1 = skew1 * first.slope[i][p + 1];
                        double slope2 = skew2 * second.slope[j][q + 1];
                        double re = correlation * slope1 * slope2;
                        double im = 0;
                        if (q == 0) {
                            re += first.generator[i][p + 1] + slope1 * (y1 + correlation * y2) / 2;
                            im += slope1 * u * (y1 - correlation * y2);
                        }
                        if (p == 0) {
                            re += second.generator[j][q + 1] + slope2 * (y2 + correlation * y1) / 2;
                            im -= slope2 * u * (y2 - correlation * y1);
                        }
                        matrix.add(row, row + p * width + q, -dt * re, -dt * im);
                    }
                }
            }
        }
        return matrix;
    }

    /** Nodes in one volatility, and the three-point weights of the first derivative and of its own generator at each. */
    private static final class VolatilityGrid {
        final ReferenceHeston model;
        final double[] nodes;
        final int today;
        final double[][] slope;
        final double[][] generator;

        /** The nodes are a power, near 2, of their index: they crowd at zero, where a variance far from Feller lingers. */
        static VolatilityGrid of(ReferenceHeston model, double years, int level) {
            double now = Math.sqrt(model.v0());
            double usual = Math.max(now, Math.sqrt(model.theta()));
            double tail = model.sigma() * Math.sqrt(ReferenceFormulas.decayed(model.kappa(), years) / 2);
            double top = usual + Math.max(TAIL_REACH * tail, usual / 2);
            int today = (int) Math.max(Math.round(CELLS_PER_LEVEL * Math.sqrt(now / top)), 1);
            double power = StrictMath.log(now / top) / StrictMath.log((double) today / CELLS_PER_LEVEL);
            double[] nodes = new double[CELLS_PER_LEVEL * level + 1];
            Arrays.setAll(nodes, i -> top * StrictMath.pow(i / (nodes.length - 1.0), power));
            return new VolatilityGrid(model, nodes, today * level);
        }

        /** The function is taken to be even at zero, and linear at the top. */
        private VolatilityGrid(ReferenceHeston model, double[] nodes, int today) {
            this.model = model;
            this.nodes = nodes;
            this.today = today;
            this.slope = new double[nodes.length][3];
            this.generator = new double[nodes.length][3];
            double inflow = model.kappa() * model.theta();
            double diffusion = model.sigma() * model.sigma() / 8;
            generator[0][2] = inflow / (nodes[1] * nodes[1]);
            generator[0][1] = -generator[0][2];
            for (int i = 1; i < nodes.length; i++) {
                double down = nodes[i] - nodes[i - 1];
                double[] curvature = new double[3];
                if (i == nodes.length - 1) {
                    slope[i] = new double[] {-1 / down, 1 / down, 0};
                } else {
                    double up = nodes[i + 1] - nodes[i];
                    double span = down + up;
                    slope[i] = new double[] {-up / (down * span), (up - down) / (up * down), down / (up * span)};
                    curvature = new double[] {2 / (down * span), -2 / (up * down), 2 / (up * span)};
                }
                double drift = (inflow / 2 - diffusion) / nodes[i] - model.kappa() * nodes[i] / 2;
                for (int k = 0; k < 3; k++) {
                    generator[i][k] = diffusion * curvature[k] + drift * slope[i][k];
                }
            }
        }

        int size() {
            return nodes.length;
        }
    }
}
