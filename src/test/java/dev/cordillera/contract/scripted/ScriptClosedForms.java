package dev.cordillera.contract.scripted;

import org.apache.commons.math3.special.Erf;

/** Black-Scholes at a rate of 3%, a yield of 1% and a volatility of 25%. */
final class ScriptClosedForms {
    private ScriptClosedForms() {}

    static double black(double forward, double strike, double variance) {
        double d2 = (Math.log(forward / strike) - variance / 2) / Math.sqrt(variance);
        return forward * normal(d2 + Math.sqrt(variance)) - strike * normal(d2);
    }

    static double call(double spot, double strike, double years) {
        return Math.exp(-0.03 * years) * black(spot * Math.exp(0.02 * years), strike, 0.0625 * years);
    }

    static double chanceAbove(double spot, double level, double years) {
        return normal((Math.log(spot / level) + (0.02 - 0.03125) * years) / (0.25 * Math.sqrt(years)));
    }

    private static double normal(double x) {
        return Erf.erfc(-x / Math.sqrt(2)) / 2;
    }
}
