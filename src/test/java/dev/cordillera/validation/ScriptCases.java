package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferencePutModel;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Scripts, whose kinks and jumps the engine cannot locate: from common events to those that no path reaches. */
final class ScriptCases {
    private static final String MODELS = ", Black-Scholes and Merton";
    private static final String ALL_MODELS = ", Black-Scholes, Merton, Heston and Bates";

    private ScriptCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily("Scripted digitals" + ALL_MODELS, "integral", inputs -> digital(inputs, 0, 2.5), SOBOL),
                new CaseFamily(
                        "Scripted remote digitals" + ALL_MODELS,
                        "integral",
                        inputs -> digital(inputs, 2.5, 5),
                        SOBOL,
                        PSEUDO),
                new CaseFamily("Scripted barriers to 5 deviations" + MODELS, "integral", ScriptCases::touch, SOBOL),
                new CaseFamily("Scripted calls" + ALL_MODELS, "integral", inputs -> call(inputs, -1.5, 1.5), SOBOL),
                new CaseFamily("Scripted far calls" + ALL_MODELS, "integral", inputs -> call(inputs, 2.5, 5), SOBOL),
                new CaseFamily("Scripted collars less remote puts" + MODELS, "formula", ScriptCases::collar, SOBOL),
                new CaseFamily("Scripted autocallables" + MODELS, "integral", ScriptCases::autocallable, SOBOL),
                new CaseFamily(
                        "Scripted variance calls, Black-Scholes, Heston and Bates",
                        "formula, FFT",
                        ScriptCases::varianceCall,
                        SOBOL));
    }

    private static String script(String schedule, String steps) {
        return "{type:'SCRIPTED',notional:1,variables:{x:0},events:[{schedule:%s,steps:[%s]}]}"
                .formatted(schedule, steps);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.17f", value);
    }

    private static ReferencePutModel anyModel(TrialInputs inputs) {
        return inputs.oneIn(3) ? ReferenceHeston.any(inputs) : ReferenceMerton.either(inputs);
    }

    private static ReferenceCase european(
            TrialInputs inputs, ReferenceModel model, double years, String pay, double mean, double doubt) {
        return new ReferenceCase(
                script(Trades.uniform(0, years, 1), "{pay:'" + pay + "'}"),
                inputs.market(),
                model.json(),
                inputs.discount(years) * mean,
                doubt);
    }

    /** The chance is a narrow spread of puts, good to 1e-7. */
    private static ReferenceCase digital(TrialInputs inputs, double nearest, double farthest) {
        ReferencePutModel model = anyModel(inputs);
        double years = inputs.spread(0.05, 2);
        boolean up = inputs.oneIn(2);
        double level = exp((up ? 1 : -1) * inputs.uniform(nearest, farthest) * Math.sqrt(model.variation(0, years)));
        double below = (model.put(years, level * (1 + 1e-5)) - model.put(years, level * (1 - 1e-5))) / (2e-5 * level);
        String pay = "price[0] %s %s ? 1 : 0".formatted(up ? ">" : "<", number(100 * inputs.growth(years) * level));
        return european(inputs, model, years, pay, up ? 1 - below : below, 1e-7);
    }

    /** In units of the price. */
    private static ReferenceCase call(TrialInputs inputs, double nearest, double farthest) {
        ReferencePutModel model = anyModel(inputs);
        double years = inputs.spread(0.05, 2);
        double level = exp(inputs.uniform(nearest, farthest) * Math.sqrt(model.variation(0, years)));
        double forward = 100 * inputs.growth(years);
        return european(
                inputs,
                model,
                years,
                "max(price[0] - " + number(forward * level) + ", 0)",
                forward * (model.put(years, level) + 1 - level),
                forward * level * ReferenceCase.QUADRATURE);
    }

    /** Every path shares in the variance of the collar, which hides that few or none reach the geared put. */
    private static ReferenceCase collar(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        double years = inputs.spread(0.05, 2);
        double deviation = Math.sqrt(model.variation(0, years));
        double high = exp(deviation * inputs.uniform(0.1, 1));
        double remote = exp(-deviation * inputs.uniform(2.5, 5));
        double gearing = inputs.spread(1, 20) / remote;
        String pay = "clamp(price[0] / %1$s, 1 / %2$s, %2$s) - %3$s * max(%4$s - price[0] / %1$s, 0)"
                .formatted(number(100 * inputs.growth(years)), number(high), number(gearing), number(remote));
        double mean = high + model.put(years, 1 / high) - model.put(years, high) - gearing * model.put(years, remote);
        return european(inputs, model, years, pay, mean, ReferenceCase.QUADRATURE);
    }

    /** Pays 1 at the first observation beyond the barrier. */
    private static ReferenceCase touch(TrialInputs inputs) {
        ReferenceMerton model = SurvivingPrices.model(inputs);
        SeasonedSchedule schedule = SurvivingPrices.schedule(inputs, model);
        double ratio = exp(inputs.uniform(0.3, 5) * Math.sqrt(model.variation(0, schedule.endYears())));
        boolean up = inputs.oneIn(2);
        double lower = up ? 0 : Math.min(100 / ratio, 0.99 * Collections.min(schedule.fixings()));
        double upper = up ? Math.max(100 * ratio, 1.01 * Collections.max(schedule.fixings())) : 1e9;
        SurvivingPrices alive = new SurvivingPrices(inputs, model, schedule, lower, upper);
        double value = 0;
        for (int k = 0; k <= schedule.later(); k++) {
            value += inputs.discount(schedule.waitYears() + k * schedule.step())
                    * (alive.chance(k) - alive.chance(k + 1));
        }
        String steps =
                "{if:'price[0] %s',pay:'1',stop:true}".formatted(up ? "> " + number(upper) : "< " + number(lower));
        return new ReferenceCase(
                script(schedule.json(), steps), schedule.market(inputs), model.json(), value, SurvivingPrices.DOUBT);
    }

    /** A call pays par and a coupon for each period so far. At the end, a price below the barrier is delivered. */
    private static ReferenceCase autocallable(TrialInputs inputs) {
        ReferenceMerton model = SurvivingPrices.model(inputs);
        SeasonedSchedule schedule = SurvivingPrices.schedule(inputs, model);
        double trigger = Collections.max(schedule.fixings()) * inputs.uniform(1.001, 1.1);
        double barrier = Math.min(trigger, 100) * inputs.uniform(0.5, 0.9);
        double coupon = schedule.step() * inputs.uniform(0.04, 0.15);
        SurvivingPrices alive = new SurvivingPrices(inputs, model, schedule, 0, trigger);
        int last = schedule.later();
        double growth = inputs.growth(schedule.step());
        double loss = alive.mean(last, price -> {
            GrossReturnLaw law = new MertonReturnLaw(model, schedule.step(), price * growth);
            return (1 - law.above(barrier)) * (1 - barrier / schedule.fixings().get(0))
                    + law.put(barrier) / schedule.fixings().get(0);
        });
        double value = inputs.discount(schedule.endYears()) * (alive.chance(last + 1) - loss);
        for (int k = 0; k <= last; k++) {
            value += inputs.discount(schedule.waitYears() + k * schedule.step())
                    * (alive.chance(k) - alive.chance(k + 1))
                    * (1 + coupon * (schedule.fixings().size() + k));
        }
        String steps = "{if:'price[0] >= %s',pay:'1 + %s * period',stop:true},"
                        .formatted(number(trigger), number(coupon))
                + "{if:'period == periods',pay:'price[0] < %s ? performance[0] : 1'}".formatted(number(barrier));
        return new ReferenceCase(
                script(schedule.json(), steps), schedule.market(inputs), model.json(), value, SurvivingPrices.DOUBT);
    }

    /** Struck from below the mean to four times it. */
    private static ReferenceCase varianceCall(TrialInputs inputs) {
        ReferenceModel model = inputs.oneIn(2) ? ReferenceHeston.any(inputs) : ReferenceMerton.none(inputs);
        int periods = inputs.integer(4, 20);
        double years = periods / inputs.oneOf(252.0, 52.0);
        double strike = model.variation(0, years) / years * inputs.spread(0.7, 4);
        String schedule = Trades.uniform(0, years, periods);
        String contract = script(
                schedule,
                "{set:'x',to:'x + pow(ln(price[0] / previous[0]), 2)'},"
                        + "{if:'period == periods',pay:'max(x / %s - %s, 0)'}"
                                .formatted(number(years), number(strike)));
        if (model instanceof ReferenceMerton lognormal) {
            double drift = log(inputs.growth(years / periods)) + lognormal.drift() * years / periods;
            double variance = lognormal.variation(0, years / periods);
            double call = ReferenceFormulas.putOnSquares(strike * years, periods, drift, variance)
                    + periods * (variance + drift * drift)
                    - strike * years;
            return new ReferenceCase(
                    contract,
                    inputs.market(),
                    model.json(),
                    inputs.discount(years) * call / years,
                    ReferenceCase.QUADRATURE);
        }
        ReferenceCase named = ReferenceCase.by(
                "{type:'FFT',tolerance:1e-7}",
                Trades.onVariance("CALL", strike, schedule),
                inputs.market(),
                model.json());
        return new ReferenceCase(contract, inputs.market(), model.json(), named.truth(), named.doubt());
    }
}
