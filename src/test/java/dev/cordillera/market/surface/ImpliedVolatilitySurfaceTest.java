package dev.cordillera.market.surface;

import static dev.cordillera.support.QuotedMarkets.strikes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpliedVolatilitySurfaceTest {
    private static double skew(double strike, double years) {
        double k = StrictMath.log(strike / 100);
        return Math.sqrt(0.02 + 0.1 * (-0.6 * k + Math.sqrt(k * k + 0.04)));
    }

    private static MarketState market(double[] strikes, DoubleBinaryOperator volatility, double... expiries) {
        return Pricing.market(QuotedMarkets.market(0, 0, strikes, volatility, expiries));
    }

    private static ImpliedVolatilitySurface surface(MarketState market) {
        return ImpliedVolatilitySurface.of(market.underlying(null, ""));
    }

    private static double volatility(ImpliedVolatilitySurface surface, double strike, double years) {
        return surface.smile(years)
                        .deviation(StrictMath.log(strike / surface.asset().forward(years)))
                / Math.sqrt(years);
    }

    private static void assertConvex(Smile smile) {
        assertConvex(smile, 1e-10);
    }

    private static void assertConvex(Smile smile, double slack) {
        double slope = 0;
        for (double strike = 0.02; strike < 5; strike *= 1.003) {
            double next = (smile.price(OptionType.PUT, 1, 1.003 * strike) - smile.price(OptionType.PUT, 1, strike))
                    / (0.003 * strike);
            assertThat(next).isBetween(slope - slack, 1 + slack);
            slope = next;
        }
    }

    @Test
    void passesThroughCleanQuotesAndCloseBetweenThem() {
        ImpliedVolatilitySurface surface = surface(market(strikes(50, 160, 5), ImpliedVolatilitySurfaceTest::skew, 1));
        for (double strike = 60; strike < 150; strike += 2.5) {
            assertThat(volatility(surface, strike, 1))
                    .isCloseTo(skew(strike, 1), within(strike % 5 == 0 ? 1e-8 : 1e-5));
        }
        assertThat(surface.warnings(0, 1)).isEmpty();
        assertConvex(surface.smile(1));
    }

    @Test
    void anyNoiseLeavesAConvexSmileWithinLeesBound() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            double noise = trial % 2 == 0 ? 0.05 : 0.8;
            double years = random.nextDouble(0.02, 5);
            DoubleBinaryOperator noisy = (strike, t) -> skew(strike, t) * (1 + noise * random.nextDouble(-1, 1));
            Smile smile =
                    surface(market(strikes(60, 140, 1 + trial), noisy, years)).smile(years);
            assertConvex(smile, 1e-8);
            assertThat(smile.variance().applyAsDouble(-100)).isLessThan(200);
        }
    }

    @Test
    void oneBadQuoteIsRepairedReportedAndLeavesTheRestAlone() {
        ImpliedVolatilitySurface clean = surface(market(strikes(50, 160, 5), ImpliedVolatilitySurfaceTest::skew, 1));
        ImpliedVolatilitySurface spoilt = surface(market(strikes(50, 160, 5), (k, t) -> k == 90 ? 0.6 : skew(k, t), 1));
        assertThat(spoilt.warnings(0, 1)).extracting(Warning::code).containsExactly("BUTTERFLY_ARBITRAGE");
        assertThat(volatility(spoilt, 120, 1)).isCloseTo(volatility(clean, 120, 1), within(1e-6));
        assertThat(spoilt.logContractVariance(1)).isCloseTo(clean.logContractVariance(1), within(5e-4));
    }

    @Test
    void fallingTotalVarianceIsRaisedAndReported() {
        ImpliedVolatilitySurface surface = surface(market(strikes(50, 160, 10), (k, t) -> t < 1 ? 0.4 : 0.2, 0.5, 1));
        assertThat(surface.logContractVariance(1)).isBetween(0.08, 0.0802);
        assertThat(surface.warnings(0, 1)).extracting(Warning::code).containsExactly("CALENDAR_ARBITRAGE");
    }

    @Test
    void theLogContractIsLinearInTimeAndHeldAfterTheLastExpiry() {
        ImpliedVolatilitySurface surface =
                surface(market(strikes(40, 200, 10), (k, t) -> skew(k, t) * (t < 1 ? 1 : 1.2), 0.5, 1));
        double half = surface.logContractVariance(0.5);
        double year = surface.logContractVariance(1);
        assertThat(surface.logContractVariance(0.01)).isCloseTo(half / 50, withinPercentage(0.3));
        assertThat(surface.logContractVariance(0.25)).isCloseTo(half / 2, withinPercentage(0.1));
        assertThat(surface.logContractVariance(0.7)).isCloseTo(0.6 * half + 0.4 * year, withinPercentage(0.1));
        assertThat(surface.logContractVariance(3)).isCloseTo(3 * year, withinPercentage(0.1));
        assertThat(surface.warnings(0, 3)).extracting(Warning::code).containsExactly("EXTRAPOLATED");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.08, 0.5, 4})
    void farFromTheExpiriesTheMoneyKeepsItsVolatilityWithinItsError(double years) {
        // Gatheral and Jacquier's SSVI, at 20% at the money.
        DoubleBinaryOperator ssvi = (strike, t) -> {
            double x = Math.log(strike / 100) / Math.sqrt(0.04 * t);
            return 0.2 * Math.sqrt((1 - 0.7 * x + Math.sqrt((x - 0.7) * (x - 0.7) + 0.51)) / 2);
        };
        Estimate put = Pricing.price(
                        QuotedMarkets.european("PUT", 100, years),
                        QuotedMarkets.market(0, 0, strikes(30, 180, 5), ssvi, 0.25, 2),
                        "{type:'IMPLIED_SURFACE'}",
                        Pricing.AUTO)
                .presentValue();
        double truth = Black.price(OptionType.PUT, 100, 100, 0.2 * Math.sqrt(years));
        Pricing.assertAgrees(put, truth, 0.12 * truth);
    }

    @Test
    void anExpiryWithOneFarPutLeavesTheNextAlone() {
        String market = QuotedMarkets.market(0, 0, strikes(70, 130, 10), ImpliedVolatilitySurfaceTest::skew, 0.5)
                .replace("quotes:[", "quotes:[{expiryYears:0.45,strike:70,impliedVolatility:" + skew(70, 0) + "},");
        ImpliedVolatilitySurface surface = surface(Pricing.market(market));
        assertThat(volatility(surface, 100, 0.5)).isCloseTo(skew(100, 0), within(1e-5));
        assertThat(volatility(surface, 110, 0.45)).isCloseTo(skew(110, 0), within(0.005));
        assertThat(surface.warningsThroughout(0, 0.5)).isEmpty();
    }

    @Test
    void flatQuotesGiveAFlatSurfaceAtEveryTime() {
        ImpliedVolatilitySurface surface = surface(market(strikes(80, 120, 10), (k, t) -> t < 1 ? 0.2 : 0.3, 0.5, 1));
        assertThat(volatility(surface, 99, 0.002)).isCloseTo(0.2, within(2e-5));
        assertThat(volatility(surface, 90, 0.75)).isCloseTo(Math.sqrt(0.055 / 0.75), within(2e-5));
        assertThat(volatility(surface, 90, 30)).isCloseTo(0.3, within(1e-4));
    }

    @Test
    void noisyExpiriesLeaveNoArbitrageAtAnyTime() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 6; trial++) {
            ImpliedVolatilitySurface surface = surface(market(
                    strikes(60, 140, 4),
                    (k, t) -> skew(k, t) * (1 + 0.05 * random.nextDouble(-1, 1)),
                    0.1,
                    0.11,
                    0.5,
                    0.51,
                    2));
            Smile earlier = surface.smile(0.05);
            for (double years : new double[] {0.1, 0.105, 0.11, 0.3, 0.5, 0.51, 1, 2, 4}) {
                Smile smile = surface.smile(years);
                // The tails start where an option is worth 3e-7, and need not join smoothly.
                assertConvex(smile, 3e-7);
                for (double k = -1; k < 0.6; k += 0.013) {
                    assertThat(smile.timeValue(k)).isGreaterThan(earlier.timeValue(k) - 1e-9);
                }
                earlier = smile;
            }
        }
    }

    @Test
    void holdsQuotesWithinTheirSpreadsThoughTheirMiddlesHoldArbitrage() {
        ImpliedVolatilitySurface surface =
                surface(Pricing.market(QuotedMarkets.withSpreads(QuotedMarkets.CRISIS, 60, 0.02, 0.1, 0.25, 1)));
        assertThat(AssetSurface.of(surface.asset(), Execution.SERIAL).quality().withinSpread())
                .isGreaterThanOrEqualTo(0.99);
        assertThat(surface.warningsThroughout(0, 1)).isEmpty();
    }

    @Test
    void quotesTooFarOutToFitStillGiveTheirVolatilityOnceTheSpotReachesThem() {
        MarketState week = market(strikes(50, 160, 5), ImpliedVolatilitySurfaceTest::skew, 0.02);
        assertThat(volatility(surface(week.spotScaled(name -> true, 0.6)), 60, 0.02))
                .isCloseTo(skew(60, 0), within(1e-6));
    }

    @Test
    void equalQuotesShareOneFitAndOthersDoNot() {
        DoubleFunction<FittedSurface> fitted = level -> AssetSurface.of(
                        market(strikes(80, 120, 10), (k, t) -> level, 1).underlying(null, ""), Execution.SERIAL)
                .fitted();
        FittedSurface first = fitted.apply(0.2345);
        assertThat(fitted.apply(0.2345)).isSameAs(first);
        assertThat(fitted.apply(Math.nextUp(0.2345))).isNotSameAs(first);
    }

    @Test
    void movesKeepVolatilityByStrikeAndShiftsReachOneExpiry() {
        MarketState market = market(strikes(50, 160, 5), ImpliedVolatilitySurfaceTest::skew, 0.5, 1)
                .spotScaled(name -> true, 1.1)
                .rateShifted(0.02)
                .rolled(0.25)
                .quotesShifted(name -> true, expiry -> expiry == 1 ? 0.01 : 0);
        assertThat(volatility(surface(market), 85, 0.25)).isCloseTo(skew(85, 0), within(1e-8));
        assertThat(volatility(surface(market), 85, 0.75)).isCloseTo(skew(85, 0) + 0.01, within(1e-8));
    }

    @Test
    void thousandsOfNoisyStrikesAreAveraged() {
        SplittableRandom random = new SplittableRandom(2);
        DoubleBinaryOperator noisy = (strike, years) -> 0.2 + random.nextDouble(-0.01, 0.01);
        ImpliedVolatilitySurface surface = surface(market(strikes(40, 250, 0.02), noisy, 1));
        assertThat(surface.logContractVariance(1)).isCloseTo(0.04, within(1e-4));
        assertConvex(surface.smile(1));
    }
}
