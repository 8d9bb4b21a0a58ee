package dev.cordillera.validation;

import dev.cordillera.support.Trades;

/**
 * A European or a forward start, per unit of the spot.
 *
 * @param moneyness the strike over the forward
 */
record Vanilla(Draw draw, boolean call, double start, double years, double moneyness) {
    /** A call or a put within one and a half deviations of the forward. */
    static Vanilla near(Draw draw, Model model, double start) {
        return struck(draw, model, start, draw.oneIn(2), draw.uniform(-1.5, 1.5));
    }

    /** Out of the money by two and a half to five deviations. */
    static Vanilla far(Draw draw, Model model) {
        boolean call = draw.oneIn(2);
        return struck(draw, model, 0, call, (call ? 1 : -1) * draw.uniform(2.5, 5));
    }

    static Vanilla anywhere(Draw draw, Model model, double start) {
        return struck(draw, model, start, draw.oneIn(2), draw.uniform(-5, 5));
    }

    private static Vanilla struck(Draw draw, Model model, double start, boolean call, double deviations) {
        double years = draw.spread(0.05, 2);
        double deviation = Math.sqrt(model.variation(start, start + years));
        return new Vanilla(draw, call, start, years, StrictMath.exp(deviations * deviation));
    }

    double end() {
        return start + years;
    }

    double strike() {
        return moneyness * draw.growth(years);
    }

    String json() {
        return Trades.vanilla(call ? "CALL" : "PUT", strike(), start, end());
    }

    /** From the undiscounted put on a forward of 1, and the doubt in that. */
    Known known(String model, double put, double doubt) {
        double value = draw.discount(end()) * draw.growth(years) * (put + (call ? 1 - moneyness : 0));
        return new Known(json(), draw.market(), model, value, doubt + Known.ROUNDING * moneyness);
    }

    Known solved(Model.Solved model) {
        double doubt = model instanceof Model.Jumps ? Known.ROUNDING : Known.QUADRATURE;
        return known(model.json(), model.put(years, moneyness), doubt * Math.max(moneyness, 1));
    }

    Known byTransform(Model model) {
        return Known.byTransform(json(), draw.market(), model.json());
    }
}
