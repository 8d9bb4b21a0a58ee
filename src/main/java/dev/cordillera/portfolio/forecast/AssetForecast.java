package dev.cordillera.portfolio.forecast;

import java.util.List;

/**
 * One asset's realised variance over the horizon. Variances are per year: 0.04 is a volatility of 20%.
 *
 * @param name the asset
 * @param mean mean of the simulated variance
 * @param errorEstimate sampling error of the mean, read like one standard error; it leaves out model and fit error
 * @param quantiles quantiles of the simulated variance
 * @param historicalVariance realised variance over the whole history given
 * @param flooredReturns days whose return was under one basis point and was raised to it
 * @param constant constant of the autoregression of transformed squared returns
 * @param lags its five coefficients, yesterday's first
 */
public record AssetForecast(
        String name,
        double mean,
        double errorEstimate,
        List<VarianceQuantile> quantiles,
        double historicalVariance,
        int flooredReturns,
        double constant,
        List<Double> lags) {}
