package dev.cordillera.calibration.parametric;

import static dev.cordillera.support.SyntheticSurfaces.asset;
import static dev.cordillera.support.SyntheticSurfaces.quote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.Fit;
import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Quote;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.ThetaStep;
import dev.cordillera.support.SyntheticSurfaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;

class HestonFitTest {
    private static final double[] EXPIRIES = {0.05, 0.25, 0.5, 1, 3};
    private static final Heston TYPICAL = new Heston(0.04, 1.5, 0.06, 0.6, -0.7, null);

    private static Calibration fit(List<Quote> quotes, String family, FitObjective objective) {
        return Calibrator.fit(asset(quotes), new FitToQuotes(family, objective, null, null), Execution.SERIAL);
    }

    private static void assertRecovers(Calibration calibration, AssetModel truth, double percent) {
        assertThat(calibration.fit().converged()).as("converged on %s", truth).isTrue();
        for (int j = 0; j < truth.parameters().size(); j++) {
            ModelParameter expected = truth.parameters().get(j);
            assertThat(calibration.model().parameters().get(j).value())
                    .as("%s of %s", expected.name(), truth)
                    .isCloseTo(expected.value(), withinPercentage(percent));
        }
    }

    private static double smoothingPenalty(AssetModel model) {
        return new ArrayRealVector(new SteppedHestonFamily().penalties(model)).getNorm();
    }

    private static double logUniform(Random random, double lower, double upper) {
        return lower * StrictMath.pow(upper / lower, random.nextDouble());
    }

    @Test
    void recoversRandomParametersFromTheirOwnQuotes() {
        Random random = new Random(20);
        for (int trial = 0; trial < 40; trial++) {
            Heston truth = new Heston(
                    logUniform(random, 0.005, 0.8),
                    logUniform(random, 0.2, 15),
                    logUniform(random, 0.01, 0.5),
                    logUniform(random, 0.1, 3),
                    random.nextDouble(-0.95, 0.7),
                    null);
            FitObjective objective = trial % 2 == 0 ? FitObjective.IMPLIED_VOLATILITY : FitObjective.PRICE;

            assertRecovers(fit(SyntheticSurfaces.of(truth, 7, EXPIRIES), "HESTON", objective), truth, 0.01);
        }
    }

    @Test
    void aFlatSurfaceIsFittedThoughItDeterminesOnlyTheLevel() {
        List<Quote> flat = SyntheticSurfaces.shifted(
                SyntheticSurfaces.of(TYPICAL, 7, EXPIRIES), quote -> 0.25 - quote.impliedVolatility());
        Fit fit = fit(flat, "HESTON", null).fit();

        assertThat(fit.converged()).isTrue();
        assertThat(fit.volatilityRmse()).isLessThan(1e-6);
    }

    @Test
    void strikesGivenAsMoneynessAreRefused() {
        List<Quote> quotes = IntStream.rangeClosed(8, 13)
                .mapToObj(tenths -> quote(0.25, tenths / 10.0, 0.2))
                .toList();

        assertThatThrownBy(() -> fit(quotes, "HESTON", null)).hasMessageContaining("not as moneyness");
    }

    @Test
    void quotesBeyondTheReachOfTheModelsPricesDoNotSpoilTheFit() {
        List<Quote> quotes = new ArrayList<>(SyntheticSurfaces.of(TYPICAL, 7, EXPIRIES));
        quotes.add(quote(0.05, 400, 0.3));
        quotes.add(quote(0.05, 5, 0.4));
        Calibration calibration = fit(quotes, "HESTON", null);

        assertRecovers(calibration, TYPICAL, 0.01);
        assertThat(calibration.warnings()).extracting(Warning::code).containsExactly("UNRESOLVED_WINGS");
        assertThat(calibration.fit().quotes())
                .filteredOn(quote -> quote.modelVolatility() == null)
                .extracting(FittedQuote::strike)
                .containsExactly(5.0, 400.0);
    }

    @Test
    void randomQuotesGiveAFiniteFitAndALargeReportedError() {
        Random random = new Random(3);
        for (int trial = 0; trial < 4; trial++) {
            List<Quote> quotes = IntStream.range(0, 12)
                    .mapToObj(i -> quote(EXPIRIES[i % 3], random.nextDouble(60, 160), random.nextDouble(0.2, 3)))
                    .toList();

            assertThat(fit(quotes, "HESTON", null).fit().volatilityRmse())
                    .isBetween(0.1, fit(quotes, "BLACK_SCHOLES", null).fit().volatilityRmse());
        }
    }

    @Test
    void aSheetOfManyExpiriesIsSearchedThinnedAndEndsAtTheMinimumOfAll() {
        double[] expiries =
                IntStream.rangeClosed(1, 90).mapToDouble(i -> i / 30.0).toArray();
        Random random = new Random(5);
        List<Quote> quotes = SyntheticSurfaces.shifted(
                SyntheticSurfaces.of(TYPICAL, 5, expiries), quote -> 0.003 * random.nextGaussian());
        Calibration calibration = fit(quotes, "HESTON", null);

        assertRecovers(calibration, TYPICAL, 10);
        for (ModelParameter parameter : calibration.model().parameters()) {
            for (double factor : new double[] {0.999, 1.001}) {
                FitToQuotes beside =
                        new FitToQuotes("HESTON", null, Map.of(parameter.name(), parameter.value() * factor), null);
                assertThat(Calibrator.fit(asset(quotes), beside, Execution.SERIAL)
                                .fit()
                                .volatilityRmse())
                        .isGreaterThan(calibration.fit().volatilityRmse());
            }
        }
    }

    @Test
    void steppedThetasAreRecoveredUpToTheSmoothing() {
        Heston truth = new Heston(0.04, 3, 0.05, 0.6, -0.7, List.of(new ThetaStep(0.5, 0.09), new ThetaStep(1, 0.04)));
        List<Quote> quotes = SyntheticSurfaces.of(truth, 7, 0.5, 1, 2);
        Calibration calibration = fit(quotes, "STEPPED_HESTON", null);

        assertRecovers(calibration, truth, 3);
        // The true model fits every quote, so its objective is its penalty alone. The minimum's cannot be higher.
        assertThat(smoothingPenalty(truth))
                .isCloseTo(2e-4 * Math.hypot(Math.log(9 / 5.0), Math.log(4 / 9.0)), withinPercentage(1));
        assertThat(Math.hypot(calibration.fit().volatilityRmse(), smoothingPenalty(calibration.model())))
                .isLessThan(smoothingPenalty(truth));
        assertThat(fit(quotes, "HESTON", null).fit().volatilityRmse()).isGreaterThan(3e-3);
    }

    @Test
    void theNumberOfThetasIsLimited() {
        double[] expiries =
                IntStream.rangeClosed(1, 24).mapToDouble(i -> i / 8.0).toArray();
        Heston fitted = (Heston) fit(SyntheticSurfaces.of(TYPICAL, 3, expiries), "STEPPED_HESTON", null)
                .model();

        assertThat(fitted.thetaSteps()).hasSize(SteppedHestonFamily.MAX_THETAS - 1);
        assertThat(fitted.thetaSteps().get(0).startYears()).isEqualTo(0.25);
    }
}
