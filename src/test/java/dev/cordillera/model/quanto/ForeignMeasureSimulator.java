package dev.cordillera.model.quanto;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * An independent reference, with no quanto drift in it. The assets and the exchange rate take small Euler steps in the assets' own
 * currency, and each payment is converted at its path's exchange rate. Both interest rates are zero.
 *
 * @param correlation of the two assets' Brownian motions, if there are two
 */
record ForeignMeasureSimulator(double fxVolatility, double correlation, List<ReferenceAsset> assets) {
    private static final int PATHS = 40_000;
    private static final int STEPS_PER_MONTH = 8;

    /** A stochastic variance, whose step is a function of itself and of its Brownian motion's increment. */
    record ReferenceAsset(double fxCorrelation, double v0, double rho, DoubleBinaryOperator nextVariance) {}

    static final double STEP = 1.0 / (12 * STEPS_PER_MONTH);

    /**
     * What a quanto gains over the plain foreign trade, per unit of today's exchange rate. Most of Euler's bias cancels in that.
     *
     * @param payoffs each takes a year of monthly log returns, by asset
     */
    List<SummaryStatistics> quantoGains(List<ToDoubleFunction<double[][]>> payoffs) {
        List<SummaryStatistics> gains =
                payoffs.stream().map(payoff -> new SummaryStatistics()).toList();
        SplittableRandom random = new SplittableRandom(7);
        for (int path = 0; path < PATHS; path++) {
            double[][] returns = new double[assets.size()][12];
            double fxMotion = simulate(returns, random);
            double paymentCurrency = Math.exp(-fxVolatility * fxMotion - fxVolatility * fxVolatility / 2);
            for (int i = 0; i < payoffs.size(); i++) {
                gains.get(i).addValue(payoffs.get(i).applyAsDouble(returns) * (paymentCurrency - 1));
            }
        }
        return gains;
    }

    /** Fills the returns, and gives the end of the exchange rate's Brownian motion. */
    private double simulate(double[][] returns, SplittableRandom random) {
        double[] variances = assets.stream().mapToDouble(ReferenceAsset::v0).toArray();
        double root = Math.sqrt(STEP);
        double apart = Math.sqrt(1 - correlation * correlation);
        double onFirst = assets.get(0).fxCorrelation();
        double onSecond = assets.size() > 1 ? (assets.get(1).fxCorrelation() - correlation * onFirst) / apart : 0;
        double fxMotion = Math.sqrt(1 - onFirst * onFirst - onSecond * onSecond) * random.nextGaussian();
        for (int step = 0; step < 12 * STEPS_PER_MONTH; step++) {
            double first = root * random.nextGaussian();
            double second = assets.size() > 1 ? root * random.nextGaussian() : 0;
            fxMotion += onFirst * first + onSecond * second;
            for (int j = 0; j < assets.size(); j++) {
                ReferenceAsset asset = assets.get(j);
                double spot = j == 0 ? first : correlation * first + apart * second;
                double variance = Math.max(variances[j], 0);
                returns[j][step / STEPS_PER_MONTH] += Math.sqrt(variance) * spot - variance * STEP / 2;
                double own = Math.sqrt((1 - asset.rho() * asset.rho()) * STEP) * random.nextGaussian();
                variances[j] = asset.nextVariance().applyAsDouble(variances[j], asset.rho() * spot + own);
            }
        }
        return fxMotion;
    }
}
