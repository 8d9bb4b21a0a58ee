package dev.cordillera.model;

import static dev.cordillera.support.Pricing.MARKET;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;

/** Requests that the tests of the jump models share. */
final class JumpModels {
    static final String MERTON = merton(0.1035, 2.6, -0.1227, 0.06052);
    static final String BATES = "{type:'BATES',v0:0.0348,kappa:1.15,theta:0.0348,sigma:0.39,rho:-0.64,"
            + "jumpIntensity:0.5,jumpMean:-0.1,jumpVolatility:0.08}";
    static final String STEPPED_BATES = BATES.replace("}", ",thetaSteps:[{startYears:0.3,theta:0.09}]}");
    static final String VG = gamma(0.1213, 0.2686, -0.1436);
    static final String SATO = sato(0.2511, 0.3708, -0.248, 0.4961);
    static final String FFT = "{type:'FFT'}";
    static final String SIMULATION = "{type:'MONTE_CARLO',paths:32768}";

    private JumpModels() {}

    static String merton(double volatility, double intensity, double mean, double deviation) {
        return "{type:'MERTON',volatility:%s,jumpIntensity:%s,jumpMean:%s,jumpVolatility:%s}"
                .formatted(volatility, intensity, mean, deviation);
    }

    static String gamma(double sigma, double nu, double theta) {
        return "{type:'VARIANCE_GAMMA',sigma:%s,nu:%s,theta:%s}".formatted(sigma, nu, theta);
    }

    static String sato(double sigma, double nu, double theta, double gamma) {
        return "{type:'VG_SATO',sigma:%s,nu:%s,theta:%s,gamma:%s}".formatted(sigma, nu, theta, gamma);
    }

    static String european(String type, double strike, double years) {
        return "{type:'EUROPEAN',optionType:'%s',strike:%s,expiryYears:%s,notional:1}".formatted(type, strike, years);
    }

    /** Equal periods, or continuous sampling for none. */
    static String schedule(double start, double end, int periods) {
        return periods == 0
                ? "{type:'CONTINUOUS',startYears:%s,endYears:%s}".formatted(start, end)
                : "{type:'UNIFORM',startYears:%s,endYears:%s,periods:%s}".formatted(start, end, periods);
    }

    /** A contract on variance whose unit is one volatility point; the terms end in a comma. */
    static String onVariance(String type, String terms, String schedule, double strike) {
        return "{type:'%s',%sschedule:%s,volatilityStrike:%s,vegaNotional:1}".formatted(type, terms, schedule, strike);
    }

    static Estimate value(String contract, String model, String method) {
        return Pricing.price(contract, MARKET, model, method).presentValue();
    }
}
