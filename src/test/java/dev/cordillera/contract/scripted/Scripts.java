package dev.cordillera.contract.scripted;

/** Terse JSON for scripts on a notional of 1. */
final class Scripts {
    static final String BATES = "{type:'BATES',v0:0.03,kappa:2,theta:0.04,sigma:0.5,rho:-0.7,jumpIntensity:0.2,"
            + "jumpMean:-0.15,jumpVolatility:0.12}";

    /** Quarterly memory coupons of 0.02 at 80%, a call at 100%, and a put that knocks in below 60%. */
    static final String AUTOCALL_STEPS = "{if:'min(performance) < 0.6',set:'y',to:'1'},{set:'x',to:'x + 0.02'},"
            + "{if:'min(performance) >= 0.8',pay:'x'},{if:'min(performance) >= 0.8',set:'x',to:'0'},"
            + "{if:'min(performance) >= 1',pay:'1',stop:true},"
            + "{if:'period == periods',pay:'y == 1 ? min(performance) : 1'}";

    private Scripts() {}

    static String uniform(double start, double end, int periods) {
        return "{type:'UNIFORM',startYears:" + start + ",endYears:" + end + ",periods:" + periods + "}";
    }

    static String event(String schedule, String steps) {
        return "{schedule:" + schedule + ",steps:[" + steps + "]}";
    }

    /** It has the variables x and y, which start at 0. Any further terms end with a comma. */
    static String script(String terms, String... events) {
        return "{type:'SCRIPTED',notional:1,variables:{x:0,y:0}," + terms + "events:[" + String.join(",", events)
                + "]}";
    }

    static String over(double start, double end, int periods, String steps) {
        return script("", event(uniform(start, end, periods), steps));
    }

    /** One payment in a year. */
    static String paying(String expression) {
        return over(0, 1, 1, "{pay:'" + expression + "'}");
    }

    /** Steps that update x in each period, and pay at the end. */
    static String accruing(String update, String payment) {
        return "{set:'x',to:'" + update + "'},{if:'period == periods',pay:'" + payment + "'}";
    }

    static String paths(int count) {
        return "{type:'MONTE_CARLO',paths:" + count + "}";
    }

    /** Two assets, A and B, under one model and with a correlation of 0.6. */
    static String pair(String model) {
        return "{type:'BASKET',marginals:[{asset:'A',model:" + model + "},{asset:'B',model:" + model
                + "}],correlation:[[1,0.6],[0.6,1]]}";
    }

    static final String PAIR_MARKET =
            "{rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.01},{name:'B',spot:40,dividendYield:0.01}]}";

    /** The market of {@code Pricing.MARKET} at another spot, with fixings as pairs of years and price. */
    static String market(double spot, double... fixings) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < fixings.length; i += 2) {
            list.append(i == 0 ? "" : ",").append("{fixingYears:" + fixings[i] + ",price:" + fixings[i + 1] + "}");
        }
        return "{rate:0.03,assets:[{name:'A',spot:" + spot + ",dividendYield:0.01,fixings:[" + list + "]}]}";
    }
}
