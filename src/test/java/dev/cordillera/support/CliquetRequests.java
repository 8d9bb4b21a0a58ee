package dev.cordillera.support;

/** Bodies for {@code /v1/cliquets/price}, in terse JSON, for tests that care only about their cost. */
public final class CliquetRequests {
    public static final String CLIQUETS = "/v1/cliquets/price";
    public static final String CHEAP = simulation(1024);
    /** Just within the work limit. */
    public static final String HEAVY = simulation(250_000_000);

    private CliquetRequests() {}

    public static String simulation(int paths) {
        return "{contract:{type:'NAPOLEON',schedule:{type:'UNIFORM',endYears:1,periods:12},coupon:0.1,notional:1},"
                + "method:{type:'MONTE_CARLO',paths:" + paths + "},market:" + Pricing.MARKET + ",model:"
                + Pricing.BLACK_SCHOLES + "}";
    }
}
