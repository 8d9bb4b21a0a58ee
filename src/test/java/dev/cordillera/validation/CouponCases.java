package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.SOBOL;

import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import java.util.Arrays;
import java.util.List;

/** Cliquets with a coupon every two periods, two in three of them seasoned. Independent returns give independent coupons. */
final class CouponCases {
    private static final String MODELS = ", Black-Scholes and Merton";

    private CouponCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Coupons" + MODELS,
                        "integral",
                        inputs -> coupons(inputs, false).today(),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Coupons with a remote floor, Black-Scholes", "integral", CouponCases::remoteFloor, SOBOL),
                new CaseFamily(
                        "Reinvested coupons" + MODELS,
                        "integral",
                        inputs -> coupons(inputs, true).today(),
                        SOBOL),
                new CaseFamily(
                        "Solutions for coupons" + MODELS,
                        "integral",
                        inputs -> coupons(inputs, false).today().forParameter("/coupon"),
                        SOBOL.solving()),
                new CaseFamily(
                        "THETA of coupons" + MODELS,
                        "integral",
                        inputs -> coupons(inputs, false).greek(GreekName.THETA),
                        SOBOL.of(GreekName.THETA, GreekEstimator.AUTO)));
    }

    private static BumpableCase coupons(TrialInputs inputs, boolean reinvested) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        double step = inputs.spread(0.02, 0.25);
        double size = Math.sqrt(model.variation(0, step));
        double floor = -Math.min(size * inputs.uniform(0.5, 2), 0.45);
        double cap = size * inputs.uniform(0.5, 2);
        double coupon = cap * inputs.uniform(0.1, 0.4);
        CliquetIntegral terms = new CliquetIntegral(
                floor, cap, floor * inputs.oneOf(0.0, inputs.uniform(0, 1.5)), cap * inputs.uniform(0.8, 2.5));
        return known(inputs, model, step, terms, coupon, reinvested);
    }

    /** The controls explain every path on which no coupon is floored, and few paths or none have one that is. */
    private static ReferenceCase remoteFloor(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.none(inputs);
        double step = inputs.spread(0.02, 0.08);
        double size = Math.sqrt(model.variation(0, step));
        double floor = 2 * StrictMath.expm1(-size * inputs.uniform(2.5, 4.5) / Math.sqrt(2));
        return known(inputs, model, step, new CliquetIntegral(-0.9, 6 * size, floor, 12 * size), 0, false)
                .today();
    }

    private static BumpableCase known(
            TrialInputs inputs,
            ReferenceMerton model,
            double step,
            CliquetIntegral terms,
            double coupon,
            boolean reinvested) {
        SeasonedSchedule past = SeasonedSchedule.freshOrNot(inputs, model, step, 0);
        int open = past.periods() % 2;
        int laterCoupons = inputs.integer(1, 4);
        SeasonedSchedule schedule =
                new SeasonedSchedule(past.fixings(), step, past.waitYears(), open + 2 * laterCoupons);
        double[] counted = schedule.pastReturns()
                .map(gross -> terms.boundLocally(gross - 1))
                .toArray();
        String contract = CliquetCases.contract(
                "CLIQUET", terms.terms() + ",periodsPerCoupon:2,coupon:" + coupon, schedule.json());
        GrossReturnLaw whole = new MertonReturnLaw(model, step, inputs.growth(step));
        double later = terms.mean(List.of(whole, whole), coupon);
        return move -> {
            SeasonedSchedule rest = schedule.after(move);
            GrossReturnLaw running = new MertonReturnLaw(model, rest.waitYears(), rest.runningForward(inputs, move));
            double next = open == 1
                    ? terms.mean(List.of(running, whole), coupon)
                    : terms.mean(List.of(running), coupon + counted[counted.length - 1]);
            double paid = rest.waitYears() + open * step;
            double value = inputs.discount(paid) * next;
            double growth = 1 + next;
            for (int i = 1; i <= laterCoupons; i++) {
                value += inputs.discount(paid + 2 * i * step) * later;
                growth *= 1 + later;
            }
            for (int i = 0; i + 1 < counted.length; i += 2) {
                growth *= 1
                        + terms.boundGlobally(
                                coupon + Arrays.stream(counted, i, i + 2).sum());
            }
            return new ReferenceCase(
                    reinvested ? Trades.with(contract, "reinvestCoupons:true") : contract,
                    schedule.market(inputs),
                    model.json(),
                    reinvested ? inputs.discount(rest.endYears()) * (growth - 1) : value,
                    ReferenceCase.QUADRATURE);
        };
    }
}
