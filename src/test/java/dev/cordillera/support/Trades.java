package dev.cordillera.support;

/** Terse contracts of unit size. */
public final class Trades {

    private Trades() {}

    /** A European on a spot of 100, per unit of spot; or the forward start with that relative strike. */
    public static String vanilla(String type, double strike, double start, double end) {
        String terms = start > 0
                ? "type:'FORWARD_START',notional:1,startYears:" + start + ",strike:" + strike
                : "type:'EUROPEAN',notional:0.01,strike:" + 100 * strike;
        return "{" + terms + ",optionType:'" + type + "',expiryYears:" + end + "}";
    }

    /** A SWAP, CALL or PUT that pays in units of variance. */
    public static String onVariance(String form, double strike, String schedule) {
        String type = form.equals("SWAP") ? "'VARIANCE_SWAP'" : "'VARIANCE_OPTION',optionType:'" + form + "'";
        return "{type:" + type + ",varianceNotional:1e-4,varianceStrike:" + strike + ",schedule:" + schedule + "}";
    }

    public static String volatilitySwap(double strike, String schedule) {
        return "{type:'VOLATILITY_SWAP',vegaNotional:0.01,volatilityStrike:" + strike + ",schedule:" + schedule + "}";
    }

    public static String continuous(double start, double end) {
        return "{type:'CONTINUOUS',startYears:" + start + ",endYears:" + end + "}";
    }

    public static String uniform(double start, double end, int periods) {
        return "{type:'UNIFORM',startYears:" + start + ",endYears:" + end + ",periods:" + periods + "}";
    }

    /** The contract with more terms. */
    public static String with(String contract, String terms) {
        return "{" + terms + "," + contract.substring(1);
    }
}
