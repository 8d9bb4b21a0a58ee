package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.CLOSED_FORM;
import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static java.lang.StrictMath.exp;

import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.ExchangeDays;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Short trades on New York's clock, valued on any day of a year. In half of them a closed day has no weight. */
final class TradingTimeCases {
    private static final String CLOCK = " in trading time, ";
    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 1);

    /** Any five days hold an open one. */
    private static final int LEAST_DAYS = 5;

    private TradingTimeCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Europeans" + CLOCK + "Heston and Bates", "integral", inputs -> put(inputs, false), FFT, SOBOL),
                new CaseFamily(
                        "THETA of Europeans" + CLOCK + "Heston and Bates",
                        "integral",
                        inputs -> put(inputs, true),
                        FFT.of(GreekName.THETA, GreekEstimator.AUTO),
                        SOBOL.of(GreekName.THETA, GreekEstimator.AUTO)),
                new CaseFamily(
                        "Daily variance puts" + CLOCK + "Black-Scholes",
                        "formula",
                        TradingTimeCases::variancePut,
                        CLOSED_FORM,
                        SOBOL),
                new CaseFamily(
                        "Continuous gamma swaps" + CLOCK + "Heston", "integral", TradingTimeCases::gammaSwap, SOBOL),
                new CaseFamily(
                        "Continuous volatility averages" + CLOCK + "Heston",
                        "CLOSED_FORM",
                        TradingTimeCases::volatilityAverage,
                        SOBOL),
                new CaseFamily(
                        "Cliquets with a closed period" + CLOCK + "Merton",
                        "integral",
                        TradingTimeCases::cliquet,
                        FFT,
                        SOBOL));
    }

    private static ExchangeDays clock(TrialInputs inputs) {
        return new ExchangeDays(
                FIRST_DAY.plusDays(inputs.integer(0, 364)), "XNYS", inputs.oneIn(2) ? 0 : inputs.uniform(0.05, 0.6));
    }

    private static int days(TrialInputs inputs) {
        return (int) inputs.spread(LEAST_DAYS, 120);
    }

    /** Theta is a central difference along today's rate of the clock, good to about 1e-7 of the spot. */
    private static ReferenceCase put(TrialInputs inputs, boolean theta) {
        ExchangeDays clock = clock(inputs);
        ReferenceHeston model = ReferenceHeston.any(inputs);
        int days = days(inputs);
        double modelYears = clock.modelYears(days);
        double strike = 100 * exp(inputs.uniform(-1.5, 1) * Math.sqrt(model.variation(0, modelYears)));
        DoubleUnaryOperator after = wait -> {
            double years = days / 365.0 - wait;
            double forward = 100 * inputs.growth(years);
            return inputs.discount(years)
                    * forward
                    / 100
                    * model.put(modelYears - 365 * clock.modelYears(1) * wait, strike / forward);
        };
        return new ReferenceCase(
                "{type:'EUROPEAN',optionType:'PUT',notional:0.01,strike:%s,expiryYears:%s}"
                        .formatted(strike, days / 365.0),
                clock.added(inputs.market()),
                model.json(),
                theta ? (after.applyAsDouble(1e-5) - after.applyAsDouble(-1e-5)) / 2e-5 : after.applyAsDouble(0),
                theta ? 1e-7 : ReferenceCase.QUADRATURE);
    }

    /** Observed on every calendar day. With no carry and no weight, the closed days add nothing to a chi-square. */
    private static ReferenceCase variancePut(TrialInputs inputs) {
        ExchangeDays clock = new ExchangeDays(clock(inputs).today(), "XNYS", 0);
        ReferenceMerton model = ReferenceMerton.none(inputs);
        int days = days(inputs);
        double daily = model.variation(0, 1) / 252;
        int open = (int) Math.round(252 * clock.modelYears(days));
        double strike = open * daily * inputs.spread(0.7, 1.5);
        return new ReferenceCase(
                "{type:'VARIANCE_OPTION',optionType:'PUT',varianceNotional:1e-4,annualizationFactor:365,varianceStrike:%s,%s}"
                        .formatted(
                                strike * 365 / days,
                                clock.schedule(IntStream.rangeClosed(0, days).toArray())),
                clock.added("{rate:%1$s,assets:[{name:'A',spot:100,dividendYield:%1$s}]}".formatted(inputs.rate)),
                model.json(),
                inputs.discount(days / 365.0)
                        * 365
                        / days
                        * ReferenceFormulas.putOnSquares(strike, open, -daily / 2, daily),
                ReferenceCase.QUADRATURE);
    }

    /** Weighted by the price, the variance reverts at {@code kappa - rho sigma} in model time. The forward grows every day. */
    private static ReferenceCase gammaSwap(TrialInputs inputs) {
        ExchangeDays clock = clock(inputs);
        ReferenceHeston model = ReferenceHeston.heston(inputs);
        int days = days(inputs);
        double speed = model.kappa() - model.rho() * model.sigma();
        double total = 0;
        for (int day = 0; day < days; day++) {
            int passed = day;
            double start = clock.modelYears(day);
            double length = clock.modelYears(day + 1) - start;
            total += length
                    * ReferenceFormulas.gauss(
                            share -> inputs.growth((passed + share) / 365)
                                    * (model.v0() * exp(-speed * (start + share * length))
                                            + model.kappa()
                                                    * model.theta()
                                                    * ReferenceFormulas.decayed(speed, start + share * length)),
                            0,
                            1);
        }
        return new ReferenceCase(
                "{type:'VARIANCE_SWAP',gammaWeighted:true,varianceNotional:1e-4,varianceStrike:0.04,"
                        + continuous(days),
                clock.added(inputs.market()),
                model.json(),
                inputs.discount(days / 365.0) * (total * 365 / days - 0.04),
                ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase volatilityAverage(TrialInputs inputs) {
        return ReferenceCase.by(
                "{type:'CLOSED_FORM'}",
                "{type:'VOLATILITY_AVERAGE_SWAP',vegaNotional:0.01,volatilityStrike:0.2," + continuous(days(inputs)),
                clock(inputs).added(inputs.market()),
                ReferenceHeston.withFellerRatio(inputs.spread(0.6, 4), ReferenceHeston.NO_JUMPS, inputs)
                        .json());
    }

    private static String continuous(int days) {
        return "schedule:{type:'CONTINUOUS',endYears:" + days / 365.0 + "}}";
    }

    /** The second of three periods runs from a Friday to the Sunday, and so returns its carry. */
    private static ReferenceCase cliquet(TrialInputs inputs) {
        ExchangeDays clock = new ExchangeDays(clock(inputs).today(), "XNYS", 0);
        ReferenceMerton model = ReferenceMerton.merton(inputs);
        LocalDate friday = clock.today().plusDays(days(inputs)).with(TemporalAdjusters.next(DayOfWeek.FRIDAY));
        int first = (int) ChronoUnit.DAYS.between(clock.today(), friday);
        int last = first + 2 + days(inputs);
        double size = Math.sqrt(model.variation(0, clock.modelYears(last) / 2));
        double cap = size * inputs.uniform(0.5, 2);
        CliquetIntegral terms =
                new CliquetIntegral(-size * inputs.uniform(0.5, 2), cap, 0, cap * inputs.uniform(0.8, 2.5));
        List<GrossReturnLaw> laws = List.of(
                new MertonReturnLaw(model, clock.modelYears(first), inputs.growth(first / 365.0)),
                new MertonReturnLaw(
                        model,
                        clock.modelYears(last) - clock.modelYears(first),
                        inputs.growth((last - first - 2) / 365.0)));
        return new ReferenceCase(
                "{type:'CLIQUET',notional:1,%s,%s}".formatted(terms.terms(), clock.schedule(0, first, first + 2, last)),
                clock.added(inputs.market()),
                model.json(),
                inputs.discount(last / 365.0) * terms.mean(laws, inputs.growth(2 / 365.0) - 1),
                ReferenceCase.QUADRATURE);
    }
}
