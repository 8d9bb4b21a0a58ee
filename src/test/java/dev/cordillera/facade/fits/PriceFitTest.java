package dev.cordillera.facade.fits;

import static dev.cordillera.support.FacadeRequests.answer;
import static dev.cordillera.support.FacadeRequests.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.Fit;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class PriceFitTest {
    private static final String SPREADS = QuotedMarkets.withSpreads(Pricing.HESTON, 20, 0.25, 0.5);
    private static final String PUT = QuotedMarkets.european("PUT", 95, 0.5);
    private static final String FORWARD_START =
            "{type:'FORWARD_START',optionType:'CALL',strike:1,startYears:0.25,expiryYears:0.5,notional:1}";
    private static final String LOCAL = "{type:'LOCAL_VOLATILITY'}";

    private static String fit(String family) {
        return "{type:'FIT_TO_QUOTES',family:'" + family + "'}";
    }

    private static List<String> poorFits(PriceResult price) {
        return price.warnings().stream()
                .filter(warning -> warning.code().equals("POOR_FIT"))
                .map(Warning::message)
                .toList();
    }

    @Test
    void givenParametersHaveNoFit() {
        assertThat(answer(PUT, SPREADS, Pricing.HESTON, "").fit()).isNull();
    }

    @Test
    void aFlatFitIsPoorAndTheSurfaceIsNot() {
        PriceResult flat = answer(PUT, SPREADS, fit("BLACK_SCHOLES"), "");
        assertThat(flat.fit().withinSpread()).isLessThan(0.2);
        assertThat(poorFits(flat)).singleElement().asString().contains("volatility points");
        PriceResult surface = answer(PUT, SPREADS, fit("LOCAL_VOLATILITY"), "");
        assertThat(surface.fit().withinSpread()).isEqualTo(1);
        assertThat(surface.warnings()).isEmpty();
        assertThat(surface.presentValue())
                .isEqualTo(answer(PUT, SPREADS, "{type:'IMPLIED_SURFACE'}", "").presentValue());
    }

    @Test
    void aPriceRepeatsTheFiguresOfTheCalibration() {
        Fit fit = Calibrator.fit(
                        Pricing.market(SPREADS).underlying(null, ""),
                        Pricing.read(fit("LOCAL_VOLATILITY"), FitToQuotes.class),
                        Execution.SERIAL)
                .fit();
        assertThat(answer(FORWARD_START, SPREADS, LOCAL, "").fit().volatilityRmse())
                .isPositive()
                .isCloseTo(fit.volatilityRmse(), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {LOCAL, "{type:'FIT_TO_QUOTES',family:'HESTON'}"})
    void saysWhenTheQuotesBarelyCoverTheContract(String model) {
        String narrow = QuotedMarkets.market(
                0.03, 0.01, QuotedMarkets.strikes(96, 104, 2), QuotedMarkets.of(Pricing.HESTON), 0.25, 0.5);
        assertThat(poorFits(answer(QuotedMarkets.european("PUT", 95, 2), SPREADS, model, "")))
                .singleElement()
                .asString()
                .contains("nearer expiry");
        assertThat(poorFits(answer(FORWARD_START, narrow, model, "")))
                .singleElement()
                .asString()
                .contains("more strikes");
        assertThat(poorFits(answer(QuotedMarkets.european("PUT", 70, 0.5), narrow, model, "")))
                .hasSize(1);
        assertThat(poorFits(answer(PUT, narrow, model, ""))).isEmpty();
    }

    @Test
    void theStochasticPartMayBeAFitAndTheAnswerRepricesIdentically() {
        PriceResult fitted =
                answer(FORWARD_START, SPREADS, "{type:'LOCAL_STOCHASTIC',stochastic:" + fit("HESTON") + "}", "");
        assertThat(((LocalStochastic) fitted.model()).stochastic()).isInstanceOf(Heston.class);
        assertThat(fitted.calibrationId()).isNotNull();
        assertThat(fitted.fit().leverageRmse()).isBetween(0.0, 0.003);
        assertThat(answer(FORWARD_START, SPREADS, JsonMapper.shared().writeValueAsString(fitted.model()), "")
                        .presentValue())
                .isEqualTo(fitted.presentValue());
    }

    @Test
    void aVolatilityOfVolatilityThatNoLeverageCanTameIsPoor() {
        String wild =
                "{type:'LOCAL_STOCHASTIC',stochastic:{type:'HESTON',v0:0.04,kappa:0.1,theta:0.01,sigma:6,rho:-0.9}}";
        PriceResult price =
                answer(FORWARD_START, SPREADS, wild, "method:{type:'MONTE_CARLO',paths:2048,stepsPerYear:100}");
        assertThat(poorFits(price)).singleElement().asString().contains("lower the mixing");
    }

    @Test
    void aSimulationRepeatsTheSurfacesWarnings() {
        String spoilt = QuotedMarkets.market(
                0.03, 0.01, QuotedMarkets.strikes(60, 150, 5), (k, t) -> k == 100 ? 0.28 : 0.25, 0.4);
        assertThat(answer(FORWARD_START, spoilt, LOCAL, "").warnings())
                .extracting(Warning::code)
                .contains("BUTTERFLY_ARBITRAGE", "EXTRAPOLATED");
    }

    private static PriceResult vixCall(double strike, double years, String volatilityIndex) {
        return answer(
                "{type:'VIX_OPTION',optionType:'CALL',strike:%s,expiryYears:%s,notional:1}".formatted(strike, years),
                SPREADS.replace("quotes:", volatilityIndex + "quotes:"),
                "{type:'FIT_TO_QUOTES',family:'HESTON',fixedParameters:{v0:0.0348,kappa:1.15,theta:0.0348,sigma:0.39,rho:-0.64}}",
                "");
    }

    /** A future and one option at the model's own prices, but for a miss in that option's volatility. */
    private static String ownVixQuotes(double years, double miss) {
        Analytics own = vixCall(17, years, "").analytics();
        return "volatilityIndex:{futures:[{expiryYears:%s,price:%s}],quotes:[{expiryYears:%s,strike:17,impliedVolatility:%s}]},"
                .formatted(years, own.future(), years, own.impliedVolatility() + miss);
    }

    @Test
    void aVixOptionIsJudgedByTheNearestQuotedOne() {
        assertThat(vixCall(18, 0.25, ownVixQuotes(0.25, 0.05)).warnings()).isEmpty();
        assertThat(poorFits(vixCall(18, 0.25, ""))).singleElement().asString().contains("no VIX option");
        assertThat(poorFits(vixCall(35, 0.25, ownVixQuotes(0.25, 0))))
                .singleElement()
                .asString()
                .contains("more strikes");
        assertThat(poorFits(vixCall(18, 0.25, ownVixQuotes(0.25, 0.2))))
                .satisfiesExactly(
                        ofFit -> assertThat(ofFit).contains("VIX options by 20.0"),
                        ofPrice -> assertThat(ofPrice).contains("struck at 17", "the model prices it"));
    }

    @Test
    void aVixWindowPastTheQuotesIsExtrapolatedUnlessItsFutureWasFitted() {
        assertThat(vixCall(17, 0.5, ownVixQuotes(0.25, 0)).warnings())
                .extracting(Warning::code)
                .containsExactly("EXTRAPOLATED");
        assertThat(vixCall(17, 0.75, ownVixQuotes(0.75, 0)).warnings()).isEmpty();
    }

    @Test
    void refusesWhatASurfaceCannotUse() {
        refusal("/market/assets/0/quotes", () -> answer(FORWARD_START, Pricing.MARKET, LOCAL, ""));
        refusal(
                "/model/fixedParameters",
                () -> answer(
                        PUT, SPREADS, "{type:'FIT_TO_QUOTES',family:'LOCAL_VOLATILITY',fixedParameters:{v0:1}}", ""));
        refusal(
                "stochastic/family",
                () -> answer(PUT, SPREADS, "{type:'LOCAL_STOCHASTIC',stochastic:" + fit("BATES") + "}", ""));
        refusal("/method", () -> answer(FORWARD_START, SPREADS, LOCAL, "method:{type:'REPLICATION'}"));
    }
}
