package dev.cordillera.pricing.expansion;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.market;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.read;
import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Expansion;
import dev.cordillera.pricing.method.ExpansionKind;
import dev.cordillera.support.Server;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class ShortDatedExpansionTest {
    private static final String SHORT_DATED = "{type:'EXPANSION',kind:'SHORT_DATED'}";
    private static final String FFT = "{type:'FFT',tolerance:1e-13}";
    private static final String UNIT_FORWARD = "{rate:0,assets:[{name:'A',spot:1}]}";
    private static final String ROUTE = "/v1/vanilla-options/price";
    private static final String CALL = european("CALL", 100, 0.02);
    private static final String VOLATILITY_SWAP =
            "{type:'VOLATILITY_SWAP',volatilityStrike:0.1,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:0.1}}";

    /** Those named for Drimus are the thesis's fits to the S&amp;P 500 on 31 July 2009. */
    enum ShortDatedCase {
        DRIMUS_HESTON(true, 0.06533, 3.8, 0.09579, 0.9288, -0.7829),
        MILD_HESTON(true, 0.0348, 1.15, 0.0348, 0.39, -0.64),
        STEEP_HESTON(true, 0.015, 6, 0.05, 1.3, -0.7),
        DRIMUS_THREE_HALVES(false, 0.060025, 22.84, 0.218, 8.56, -0.99),
        POSITIVE_RHO_THREE_HALVES(false, 0.04, 10, 0.09, 6, 0.4);

        private final boolean heston;
        private final double v0;
        private final double kappa;
        private final double theta;
        private final double sigma;
        private final double rho;

        ShortDatedCase(boolean heston, double v0, double kappa, double theta, double sigma, double rho) {
            this.heston = heston;
            this.v0 = v0;
            this.kappa = kappa;
            this.theta = theta;
            this.sigma = sigma;
            this.rho = rho;
        }

        String json() {
            return model(heston, v0, kappa, theta, sigma, rho);
        }

        /** The expansion's implied volatility less the transform's, at {@code ln(K / F) = deviations sqrt(v0 T)}. */
        double miss(double deviations, double years) {
            double x = deviations * Math.sqrt(v0 * years);
            return volatility(json(), x, years, SHORT_DATED) - volatility(json(), x, years, FFT);
        }

        /**
         * The first terms left out, in X^3 and X T, over T^1.5. They come from solving the pricing equation for implied
         * variance symbolically, order by order.
         */
        double nextTerm(double deviations) {
            double s = Math.sqrt(v0);
            double x = deviations * s;
            double e2 = sigma * sigma;
            double r2 = rho * rho;
            if (heston) {
                double cubic = e2 * (8 * r2 - 5) / (96 * v0 * v0);
                double cross = (e2 * (4 - 3 * r2) / 128 + kappa * (v0 - 5 * theta) / 48) / v0 - sigma * rho / 96;
                return sigma * rho / s * x * (cubic * x * x + cross);
            }
            double cross = v0 * (7 * sigma * rho / 96 - e2 * (9 * r2 + 16) / 384) + kappa * (3 * theta - 7 * v0) / 48;
            return sigma * rho * s * x * cross;
        }
    }

    private static String model(boolean heston, double v0, double kappa, double theta, double sigma, double rho) {
        return "{type:'%s',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}"
                .formatted(heston ? "HESTON" : "THREE_HALVES", v0, kappa, theta, sigma, rho);
    }

    private static String european(String type, double strike, double years) {
        return "{type:'EUROPEAN',optionType:'%s',strike:%s,expiryYears:%s,notional:1}".formatted(type, strike, years);
    }

    private static double volatility(String model, double logMoneyness, double years, String method) {
        String option = european(logMoneyness < 0 ? "PUT" : "CALL", StrictMath.exp(logMoneyness), years);
        return price(option, UNIT_FORWARD, model, method).analytics().impliedVolatility();
    }

    private static double value(String contract, String model) {
        return price(contract, MARKET, model, SHORT_DATED).presentValue().value();
    }

    private static String withStep(double startYears) {
        return HESTON.replace("}", ",thetaSteps:[{startYears:%s,theta:0.09}]}".formatted(startYears));
    }

    /** A wrong coefficient would leave an order of 1/2 or 1. The allowance is for the terms after the first left out. */
    @ParameterizedTest
    @EnumSource
    void missFallsAtTheOrderThatTheoryGives(ShortDatedCase model) {
        double years = 1.0 / 4096;
        for (double deviations : new double[] {-1, 0, 1}) {
            double ratio = model.miss(deviations, years) / model.miss(deviations, years / 4);
            assertThat(StrictMath.log(ratio) / StrictMath.log(4))
                    .as("order at %s deviations", deviations)
                    .isCloseTo(deviations == 0 ? 2 : 1.5, within(0.06));
        }
    }

    /** Richardson extrapolation in sqrt(T) removes the term in T^2, and leaves a relative error of order T. */
    @ParameterizedTest
    @EnumSource
    void missTendsToTheFirstTermLeftOut(ShortDatedCase model) {
        double years = 1.0 / 16_384;
        // The two terms can nearly cancel, so the tolerance is scaled by their sum at one strike.
        double tolerance = 0.005 * Math.abs(model.nextTerm(1));
        for (double deviations : new double[] {-1, 0.5, 1}) {
            double coarse = model.miss(deviations, years) / StrictMath.pow(years, 1.5);
            double fine = model.miss(deviations, years / 4) / StrictMath.pow(years / 4, 1.5);
            assertThat(2 * fine - coarse).isCloseTo(-model.nextTerm(deviations), within(tolerance));
        }
    }

    /** The table in docs/methods/expansions.md, in basis points. */
    @ParameterizedTest
    @CsvSource({
        "DRIMUS_HESTON,52,4.2,-0.4,-7.8",
        "DRIMUS_HESTON,12,28.8,-7.2,-109.8",
        "MILD_HESTON,52,0.4,-0.1,-0.7",
        "MILD_HESTON,12,2.9,-1.3,-8.7",
        "MILD_HESTON,4,10.6,-11.6,-68.2",
        "DRIMUS_THREE_HALVES,52,4.1,0.7,-1.9",
        "DRIMUS_THREE_HALVES,12,50.9,12.4,-10.9",
        "DRIMUS_THREE_HALVES,4,303.6,87.2,-28.3"
    })
    void missesAreTheDocumentedOnes(ShortDatedCase model, double perYear, double below, double at, double above) {
        assertThat(1e4 * model.miss(-1, 1 / perYear)).isCloseTo(below, within(0.06));
        assertThat(1e4 * model.miss(0, 1 / perYear)).isCloseTo(at, within(0.06));
        assertThat(1e4 * model.miss(1, 1 / perYear)).isCloseTo(above, within(0.06));
    }

    /** The relative misses in implied volatility that the same page gives for accepted requests. */
    @ParameterizedTest
    @CsvSource({"true,0.003,0.05,0.25", "false,0.004,0.08,0.16"})
    void acceptedRequestsStayNearTheTransform(boolean heston, double median, double upperTwentieth, double worst) {
        Random random = new Random(1);
        DoubleStream.Builder accepted = DoubleStream.builder();
        int refused = 0;
        for (int i = 0; i < 900; i++) {
            double v0 = StrictMath.pow(random.nextDouble(0.12, 0.5), 2);
            double theta = StrictMath.pow(random.nextDouble(0.15, 0.4), 2);
            double unit = heston ? 1 : v0;
            double kappa = random.nextDouble(0.5, 6.5) / unit;
            double sigma = random.nextDouble(0.2, 1.4) / unit;
            String model = model(heston, v0, kappa, theta, sigma, random.nextDouble(-0.95, 0.05));
            double years = StrictMath.exp(-random.nextDouble(5));
            double x = random.nextDouble(-2.5, 2.5) * Math.sqrt(v0 * years);
            try {
                accepted.add(Math.abs(volatility(model, x, years, SHORT_DATED) / volatility(model, x, years, FFT) - 1));
            } catch (NoConvergence e) {
                assertThat(e).hasMessageContaining("short-dated expansion");
                refused++;
            }
        }
        double[] misses = accepted.build().sorted().toArray();
        assertThat(refused).isBetween(345, 355);
        assertThat(misses[misses.length / 2]).isLessThan(median);
        assertThat(misses[misses.length * 19 / 20]).isLessThan(upperTwentieth);
        assertThat(misses[misses.length - 1]).isLessThan(worst);
    }

    @Test
    void constantVarianceGivesBlackScholesAndParityHolds() {
        double black = price(CALL, MARKET, BLACK_SCHOLES, AUTO).presentValue().value();
        assertThat(value(CALL, model(true, 0.0625, 0, 0.04, 0, -0.5))).isCloseTo(black, within(1e-13));
        assertThat(value(CALL, model(false, 0.0625, 0, 0.04, 0, -0.5))).isCloseTo(black, within(1e-13));
        assertThat(value(CALL, HESTON) - value(european("PUT", 100, 0.02), HESTON))
                .isCloseTo(100 * (StrictMath.exp(-0.01 * 0.02) - StrictMath.exp(-0.03 * 0.02)), within(1e-12));
    }

    @Test
    void warnsAndEchoesTheKindOnlyWhenGiven() {
        PricedTrade priced = price(CALL, MARKET, HESTON, SHORT_DATED);
        assertThat(priced.warnings()).extracting(Warning::code).containsExactly("APPROXIMATION");
        assertThat(priced.method()).isEqualTo(new Expansion(null, ExpansionKind.SHORT_DATED));
        assertThat(price(CALL, MARKET, HESTON, AUTO).method().type()).isEqualTo("FFT");
        for (String contract : List.of(CALL, VOLATILITY_SWAP)) {
            PricedTrade unnamed = price(contract, MARKET, HESTON, "{type:'EXPANSION'}");
            PricedTrade named = price(contract, MARKET, HESTON, "{type:'EXPANSION',kind:'CONVEXITY'}");
            assertThat(unnamed.method()).isEqualTo(new Expansion(2, null));
            assertThat(named.method()).isEqualTo(new Expansion(2, ExpansionKind.CONVEXITY));
            assertThat(named.presentValue().value())
                    .isEqualTo(unnamed.presentValue().value());
        }
    }

    @Test
    void refusesContractsAndModelsThatDoNotFit() {
        String forwardStart =
                "{type:'FORWARD_START',optionType:'CALL',strike:1,startYears:0.01,expiryYears:0.02,notional:1}";
        String bates = HESTON.replace("'HESTON'", "'BATES',jumpIntensity:1,jumpMean:-0.1,jumpVolatility:0.1");
        assertRefused(forwardStart, HESTON, "forward start");
        assertRefused(VOLATILITY_SWAP, HESTON, "European options only");
        assertRefused(CALL, bates, "no term for jumps");
        assertRefused(CALL, BLACK_SCHOLES, "needs HESTON or THREE_HALVES");
        assertRefused(CALL, withStep(0.01), "step of theta");
        assertThat(value(CALL, withStep(0.02))).isEqualTo(value(CALL, HESTON));
    }

    @Test
    void refusesWhereTheFormulaGivesNoUsableVolatility() {
        assertRefused(european("CALL", 100, 1), HESTON, "allow an expiry of up to");
        assertRefused(CALL, model(true, 0.04, 100, 0.04, 0.3, -0.5), "allow an expiry of up to");
        assertRefused(european("CALL", 130, 0.02), HESTON, "allow strikes from");
        assertRefused(european("CALL", 107, 0.02), model(true, 0.04, 1, 0.04, 1, -1), "no usable volatility");
        assertRefused(CALL, model(true, 0, 1, 0.04, 0.3, -0.5), "v0 is zero");
    }

    private static void assertRefused(String contract, String model, String reason) {
        assertThatThrownBy(() -> value(contract, model))
                .hasMessageContaining(reason)
                .hasMessageMatching(".*(FFT|CLOSED_FORM).*");
    }

    @Test
    void movedTradesUseThisExpansionOrAreRefused() {
        PricedTrade priced = price(CALL, MARKET, HESTON, SHORT_DATED);
        String moved = ShortDatedCase.DRIMUS_HESTON.json();
        assertThat(reprice(priced, market(MARKET), read(moved, ModelSpec.class)).value())
                .isEqualTo(value(CALL, moved));
        assertThat(priced.ladder(List.of(97.0)).get(0).presentValue())
                .isEqualTo(value(european("CALL", 97, 0.02), HESTON));
        assertThatThrownBy(() -> priced.ladder(List.of(130.0))).hasMessageContaining("allow strikes from");
        assertThatThrownBy(() -> reprice(priced, market(MARKET), read(withStep(0.01), ModelSpec.class)))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("step of theta");
    }

    private static String request(String model, String method, String more) {
        return "{contract:%s,market:%s,model:%s,method:%s,%s}".formatted(CALL, MARKET, model, method, more);
    }

    /** At a week the truncation is a few basis points of volatility, which is under 1% of each of these Greeks. */
    @ParameterizedTest
    @EnumSource(names = {"MILD_HESTON", "DRIMUS_THREE_HALVES"})
    void greeksAreNearTheTransforms(ShortDatedCase model) {
        String greeks = "greeks:['DELTA','GAMMA','VEGA','THETA','RHO']";
        JsonNode expansion = Server.shared()
                .post(ROUTE, request(model.json(), SHORT_DATED, greeks))
                .ok();
        JsonNode transform =
                Server.shared().post(ROUTE, request(model.json(), AUTO, greeks)).ok();
        assertThat(expansion.get("method")).isEqualTo(Server.json(SHORT_DATED));
        for (int i = 0; i < 5; i++) {
            String value = "/greeks/" + i + "/value";
            assertThat(expansion.at(value).doubleValue())
                    .isCloseTo(transform.at(value).doubleValue(), withinPercentage(1));
        }
    }

    @Test
    void theServiceRefusesAnOrderAndAScenarioOutOfRange() {
        Server server = Server.shared();
        server.post(ROUTE, request(HESTON, "{type:'EXPANSION',kind:'SHORT_DATED',order:2}", "greeks:[]"))
                .problem(400, "INVALID_INPUT", "/method/order");
        String batch =
                "{market:%s,trades:[{id:'a',contract:%s,model:%s,method:%s}],scenarios:[{name:'s',spotShift:%s}]}";
        JsonNode near = server.post("/v1/batches", batch.formatted(MARKET, CALL, HESTON, SHORT_DATED, -0.02))
                .ok();
        double fallen = price(CALL, MARKET.replace("spot:100", "spot:98"), HESTON, SHORT_DATED)
                .presentValue()
                .value();
        assertThat(near.at("/results/0/scenarios/0/change").doubleValue())
                .isCloseTo(fallen - value(CALL, HESTON), within(1e-12));
        JsonNode far = server.post("/v1/batches", batch.formatted(MARKET, CALL, HESTON, SHORT_DATED, -0.4))
                .ok();
        assertThat(far.at("/results/0/scenarios/0").toString()).contains("allow strikes from");
    }
}
