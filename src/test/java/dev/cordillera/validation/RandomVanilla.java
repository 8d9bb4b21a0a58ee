package dev.cordillera.validation;

import dev.cordillera.support.Trades;

/**
 * A European or a forward start, per unit of the spot.
 *
 * @param moneyness the strike over the forward
 */
record RandomVanilla(TrialInputs inputs, boolean call, double start, double years, double moneyness) {
    /** A call or a put within one and a half deviations of the forward. */
    static RandomVanilla near(TrialInputs inputs, ReferenceModel model, double start) {
        return struck(inputs, model, start, inputs.oneIn(2), inputs.uniform(-1.5, 1.5));
    }

    /** Out of the money by two and a half to five deviations. */
    static RandomVanilla far(TrialInputs inputs, ReferenceModel model) {
        boolean call = inputs.oneIn(2);
        return struck(inputs, model, 0, call, (call ? 1 : -1) * inputs.uniform(2.5, 5));
    }

    static RandomVanilla anywhere(TrialInputs inputs, ReferenceModel model, double start) {
        return struck(inputs, model, start, inputs.oneIn(2), inputs.uniform(-5, 5));
    }

    private static RandomVanilla struck(
            TrialInputs inputs, ReferenceModel model, double start, boolean call, double deviations) {
        double years = inputs.spread(0.05, 2);
        double deviation = Math.sqrt(model.variation(start, start + years));
        return new RandomVanilla(inputs, call, start, years, StrictMath.exp(deviations * deviation));
    }

    double end() {
        return start + years;
    }

    double strike() {
        return moneyness * inputs.growth(years);
    }

    String json() {
        return Trades.vanilla(call ? "CALL" : "PUT", strike(), start, end());
    }

    /** From the undiscounted put on a forward of 1, and the doubt in that. */
    ReferenceCase known(String model, double put, double doubt) {
        double value = inputs.discount(end()) * inputs.growth(years) * (put + (call ? 1 - moneyness : 0));
        return new ReferenceCase(json(), inputs.market(), model, value, doubt + ReferenceCase.ROUNDING * moneyness);
    }

    ReferenceCase solved(ReferenceModel.ReferencePutModel model) {
        double doubt =
                model instanceof ReferenceModel.ReferenceMerton ? ReferenceCase.ROUNDING : ReferenceCase.QUADRATURE;
        return known(model.json(), model.put(years, moneyness), doubt * Math.max(moneyness, 1));
    }

    ReferenceCase byTransform(ReferenceModel model) {
        return ReferenceCase.byTransform(json(), inputs.market(), model.json());
    }
}
