package dev.cordillera.market.american;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An American put's early-exercise premium under Heston, by explicit differences in log price and variance. The spot is 100,
 * with no dividend.
 */
final class HestonPremiumGrid {
    static final String MODEL = "{type:'HESTON',v0:0.0625,kappa:2,theta:0.0625,sigma:0.5,rho:-0.7}";

    private static final double VARIANCE = 0.0625;
    private static final double KAPPA = 2;
    private static final double SIGMA = 0.5;
    private static final double RHO = -0.7;

    private static final int HALF_PRICES = 60;
    private static final int VARIANCES = 32;
    private static final int VARIANCE_NOW = 5;
    private static final double DV = VARIANCE / VARIANCE_NOW;
    private static final int STEPS = 2_500;

    private HestonPremiumGrid() {}

    static double premium(double rate, double years, double strike) {
        return put(rate, years, strike, true) - put(rate, years, strike, false);
    }

    private static double put(double rate, double years, double strike, boolean american) {
        double dx = 0.02 * Math.sqrt(years);
        double dt = years / STEPS;
        double[] payoff = IntStream.rangeClosed(-HALF_PRICES, HALF_PRICES)
                .mapToDouble(i -> Math.max(strike - 100 * Math.exp(i * dx), 0))
                .toArray();
        double[][] now = new double[VARIANCES + 1][];
        double[][] next = new double[VARIANCES + 1][];
        Arrays.setAll(now, j -> payoff.clone());
        Arrays.setAll(next, j -> payoff.clone());
        for (int n = 1; n <= STEPS; n++) {
            for (int j = 0; j <= VARIANCES; j++) {
                double v = j * DV;
                double[] here = now[j];
                double[] up = now[Math.min(j + 1, VARIANCES)];
                double[] down = now[Math.max(j - 1, 0)];
                double drift = KAPPA * (VARIANCE - v) / (j == 0 ? DV : 2 * DV);
                for (int i = 1; i < payoff.length - 1; i++) {
                    double change = v / (2 * dx * dx) * (here[i + 1] - 2 * here[i] + here[i - 1])
                            + (rate - v / 2) / (2 * dx) * (here[i + 1] - here[i - 1])
                            + SIGMA * SIGMA * v / (2 * DV * DV) * (up[i] - 2 * here[i] + down[i])
                            + drift * (up[i] - down[i])
                            + RHO * SIGMA * v / (4 * dx * DV) * (up[i + 1] - up[i - 1] - down[i + 1] + down[i - 1])
                            - rate * here[i];
                    next[j][i] = Math.max(here[i] + dt * change, american ? payoff[i] : 0);
                }
                next[j][0] = payoff[0] - (american ? 0 : strike * -Math.expm1(-rate * n * dt));
            }
            double[][] earlier = next;
            next = now;
            now = earlier;
        }
        return now[VARIANCE_NOW][HALF_PRICES];
    }
}
