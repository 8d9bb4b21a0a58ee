package dev.cordillera.calibration.parametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.QuoteComparison;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.calibration.leastsquares.FiniteDifferenceJacobian;
import dev.cordillera.calibration.mixing.MixingQuoteSheetPricer;
import dev.cordillera.calibration.mixing.MixingSimulation.MixingSettings;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bergomi;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.HullWhite;
import dev.cordillera.model.LogOu;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.Sabr;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.support.Pricing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MixingFormulaFamilyTest {
    private static final double[] YEARS = {0.1, 0.5, 1, 2};
    private static final LogOu SCOTT = new LogOu(0.0394, 1.786, 0.0693, 2.19, -0.84);

    static Stream<AssetModel> models() {
        List<ForwardVariance> curve = List.of(
                new ForwardVariance(0.1, 0.05),
                new ForwardVariance(0.5, 0.04),
                new ForwardVariance(1, 0.06),
                new ForwardVariance(2, 0.07));
        return Stream.of(
                SCOTT,
                new Bergomi(curve, 3, 2.5, -0.7),
                new HullWhite(0.05, -0.2, 1.2, -0.4),
                new Sabr(0.25, 1, 0.7, -0.3),
                new Sabr(2.5, 0.5, 0.6, 0.2));
    }

    private static double strike(double years, int place, int strikes) {
        return 100 * Math.exp(0.2 * Math.sqrt(years) * (4.0 * place / (strikes - 1) - 2.5));
    }

    private static Underlying asset(int strikes, IntToDoubleFunction volatility) {
        List<String> quotes = new ArrayList<>();
        for (int i = 0; i < YEARS.length * strikes; i++) {
            double years = YEARS[i / strikes];
            quotes.add("{expiryYears:" + years + ",strike:" + strike(years, i % strikes, strikes)
                    + ",impliedVolatility:" + volatility.applyAsDouble(i) + "}");
        }
        return Pricing.market("{rate:0.03,assets:[{name:'A',spot:100,dividendYield:0.01,quotes:" + quotes + "}]}")
                .underlying("A", "");
    }

    private static CalibrationTask task(int strikes) {
        return CalibrationTask.of(
                asset(strikes, i -> 0.2), new FitToQuotes("LOG_OU", null, null, null), Execution.SERIAL);
    }

    private static double[] volatilities(AssetModel model, int strikes, MixingSettings settings) {
        CalibrationTask task = task(strikes);
        QuoteSheetPricer pricer = new MixingQuoteSheetPricer(task, model, settings);
        double[] prices = pricer.values(model);
        QuoteComparison[] quotes = QuoteComparison.all(task, pricer);
        return IntStream.range(0, prices.length)
                .mapToDouble(i -> quotes[i].unflooredVolatility(prices[i]))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aFitRecoversTheModelBehindItsQuotes(AssetModel truth) {
        double[] quoted = volatilities(truth, 7, new MixingSettings(65536, 3, 99));
        Map<String, Double> fixed = truth instanceof Sabr sabr && sabr.beta() < 1 ? Map.of("beta", 0.5) : null;
        Calibration fit = Calibrator.fit(
                asset(7, i -> quoted[i]), new FitToQuotes(truth.type(), null, fixed, null), Execution.SERIAL);
        assertThat(fit.fit().converged()).isTrue();
        // With beta below 1 only the last step is integrated out, so the paths are noisier.
        assertThat(fit.fit().volatilityRmse()).isLessThan(fixed == null ? 3e-4 : 1e-3);
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("SIMULATED_FIT");
        for (int j = 0; j < truth.parameters().size(); j++) {
            ModelParameter expected = truth.parameters().get(j);
            assertThat(fit.model().parameters().get(j).value())
                    .as(expected.name())
                    .isCloseTo(expected.value(), within(0.03 * Math.abs(expected.value())));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void thePlanPricesWhatTheEngineSimulates(AssetModel model) {
        double[] volatilities = volatilities(model, 5, new MixingSettings(32768, 3, 7));
        for (int place : new int[] {0, 2, 4}) {
            double strike = strike(1, place, 5);
            double mixed = Math.exp(-0.03)
                    * Black.price(OptionType.PUT, 100 * Math.exp(0.02), strike, volatilities[2 * 5 + place]);
            String put = "{type:'EUROPEAN',optionType:'PUT',notional:1,expiryYears:1,strike:" + strike + "}";
            Pricing.assertAgrees(
                    Pricing.ENGINE
                            .price(
                                    Pricing.read(put, PayoffContract.class),
                                    Pricing.market(Pricing.MARKET),
                                    model,
                                    Auto.DEFAULT,
                                    Execution.SERIAL)
                            .presentValue(),
                    mixed,
                    0.01);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLinearisedGradientIsTheSlopeOfThePrices(AssetModel model) {
        QuoteSheetPricer pricer = new MixingQuoteSheetPricer(task(30), model, new MixingSettings(512, 1, 1));
        double[] prices = pricer.values(model);
        int[] places = IntStream.range(0, model.parameters().size())
                .filter(j -> !model.parameters().get(j).name().equals("beta"))
                .toArray();
        double[][] slopes = FiniteDifferenceJacobian.of(pricer::values, model, prices, places);
        double[][] gradient = pricer.gradient(model, prices, places);
        for (int j = 0; j < places.length; j++) {
            assertThat(gradient[j]).containsExactly(slopes[j], within(2e-3));
        }
    }

    @Test
    void interpolatedStrikesAgreeWithThosePricedDirectly() {
        MixingSettings settings = new MixingSettings(8192, 1, 1);
        double[] few = volatilities(SCOTT, 5, settings);
        double[] many = volatilities(SCOTT, 41, settings);
        for (int i = 0; i < few.length; i++) {
            assertThat(many[i / 5 * 41 + i % 5 * 10]).isCloseTo(few[i], within(2e-5));
        }
    }

    /** A first-order scheme would give a ratio of 2. */
    @Test
    void halvingTheStepsQuartersTheirBias() {
        double[] exact = volatilities(SCOTT, 5, new MixingSettings(65536, 6, 1));
        double[] coarse = volatilities(SCOTT, 5, new MixingSettings(65536, 0.25, 1));
        double[] fine = volatilities(SCOTT, 5, new MixingSettings(65536, 0.5, 1));
        int atTheMoneyTwoYears = 3 * 5 + 3;
        assertThat((coarse[atTheMoneyTwoYears] - exact[atTheMoneyTwoYears])
                        / (fine[atTheMoneyTwoYears] - exact[atTheMoneyTwoYears]))
                .isBetween(3.0, 5.0);
    }

    /** With beta 0 the price is normal, and alpha is its deviation in currency: 20 for a volatility of 20%. */
    @Test
    void aFixedAlphaIsInTheUnitsThatBetaGivesIt() {
        FitToQuotes request = new FitToQuotes("SABR", null, Map.of("beta", 0.0, "alpha", 20.0, "nu", 0.3), null);
        Calibration fit = Calibrator.fit(asset(3, i -> 0.2), request, Execution.SERIAL);
        assertThat(((Sabr) fit.model()).alpha()).isEqualTo(20);
        assertThat(fit.fit().volatilityRmse()).isLessThan(0.02);
    }

    @Test
    void anImpossibleBetaIsRefusedByName() {
        FitToQuotes request = new FitToQuotes("SABR", null, Map.of("beta", 1.5), null);
        assertThatThrownBy(() -> Calibrator.fit(asset(5, i -> 0.2), request, Execution.SERIAL))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.pointer()).isEqualTo("/fixedParameters/beta"));
    }
}
