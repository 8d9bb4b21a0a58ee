package dev.cordillera.pricing.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.support.Pricing;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cliquets whose price is known from a formula or an independent integral. */
class CliquetConvolutionPricerTest {
    static final String MERTON =
            "{type:'MERTON',volatility:0.1035,jumpIntensity:2.6,jumpMean:-0.1227,jumpVolatility:0.06052}";
    static final String VARIANCE_GAMMA = "{type:'VARIANCE_GAMMA',sigma:0.1213,nu:0.2686,theta:-0.1436}";

    /** A month is a twenty-fourth of nu, so most of a monthly return's mass lies at the cusp of its density. */
    static final String CUSPED = "{type:'VARIANCE_GAMMA',sigma:0.2,nu:2,theta:-0.1}";

    static final String SATO = "{type:'VG_SATO',sigma:0.2,nu:0.5,theta:-0.15,gamma:0.55}";

    private static final String TIGHT = "{type:'FFT',tolerance:1e-8}";
    private static final double CARRY = 0.02;
    private static final double VOLATILITY = 0.25;

    static String cliquet(String terms, double start, double end, int periods) {
        return "{" + terms + ",notional:1,schedule:{type:'UNIFORM',startYears:" + start + ",endYears:" + end
                + ",periods:" + periods + "}}";
    }

    @ParameterizedTest
    @ValueSource(strings = {Pricing.BLACK_SCHOLES, MERTON, VARIANCE_GAMMA, CUSPED, SATO})
    void compoundingWithoutLocalBoundsIsACallSpread(String model) {
        String terms = "type:'CLIQUET',accumulation:'COMPOUND',globalFloor:0,globalCap:0.2";
        DoubleUnaryOperator call = strike -> Pricing.value(
                "{type:'EUROPEAN',optionType:'CALL',expiryYears:1,notional:0.01,strike:" + strike + "}",
                Pricing.MARKET,
                model);
        double spread = call.applyAsDouble(100) - call.applyAsDouble(120);

        assertWithinError(price(cliquet(terms, 0, 1, 12), model, ConvolutionErrorEstimateTest.FFT), spread, 1e-6);
        String uneven = "{" + terms + ",notional:1,schedule:{type:'LISTED',years:[0,0.001,0.3,0.32,1]}}";
        assertWithinError(price(uneven, model, ConvolutionErrorEstimateTest.FFT), spread, 1e-6);
    }

    @Test
    void tenYearsOfDailyReturnsCompoundToBlacksPrice() {
        String contract = cliquet("type:'CLIQUET',accumulation:'COMPOUND',globalFloor:0", 0, 10, 2520);
        double call = Black.price(OptionType.CALL, StrictMath.exp(10 * CARRY), 1, VOLATILITY * Math.sqrt(10));

        assertWithinError(price(contract, Pricing.BLACK_SCHOLES, Pricing.AUTO), StrictMath.exp(-0.3) * call, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type:'CLIQUET',localFloor:-0.03,localCap:0.05,globalFloor:0.013,globalCap:0.08",
                "type:'CLIQUET',localFloor:-0.02,localCap:0.02,globalFloor:0",
                "type:'CLIQUET',coupon:0.05,globalFloor:0",
                "type:'CLIQUET',accumulation:'COMPOUND',localFloor:-0.05,globalCap:0.1",
                "type:'CLIQUET',accumulation:'COMPOUND',localFloor:-0.05,localCap:0.1",
                "type:'REVERSE_CLIQUET',coupon:0.15",
                "type:'SWING_CLIQUET',strike:0.05,globalCap:0.12",
                "type:'SWING_CLIQUET',strike:0.05",
                "type:'NAPOLEON',coupon:0.1"
            })
    void twoForwardPeriodsAgreeWithADoubleIntegralOfThePayoff(String terms) {
        String contract = "{" + terms + ",notional:1,schedule:{type:'LISTED',years:[0.5,0.7,1]}}";
        PricedTrade price = Pricing.price(contract, Pricing.MARKET, Pricing.BLACK_SCHOLES, TIGHT);
        CliquetFormula rule = ((CliquetPayoff) price.trade().problem().payoff()).formula();

        double truth = lognormalMean(
                0.2,
                first -> lognormalMean(
                        0.3,
                        second -> rule.pay(aggregate(
                                rule,
                                rule.periodReturn().count(first),
                                rule.periodReturn().count(second)))));

        assertWithinError(price.valuation().estimate(), truth, 1.1e-8);
    }

    @Test
    void napoleonIsAnIntegralOfTheNormalTailsPower() {
        double deviation = VOLATILITY * Math.sqrt(1.0 / 12);
        DoubleUnaryOperator allAbove = ratio ->
                StrictMath.pow(Normal.cdf((CARRY / 12 - StrictMath.log(ratio)) / deviation - deviation / 2), 12);
        double mean = adaptiveSimpson(allAbove, 0.85, 1.5, 0);

        assertWithinError(
                price(cliquet("type:'NAPOLEON',coupon:0.15", 0, 1, 12), Pricing.BLACK_SCHOLES, TIGHT),
                StrictMath.exp(-0.03) * mean,
                1e-8);
    }

    /** Jumps widen the mesh, while the chance that 180 quiet days all exceed a level falls within a part of one cell. */
    @Test
    void aDailyNapoleonResolvesASteepFallBesideAWideCell() {
        double day = 1 / 252.0;
        double intensity = 0.42;
        double drift = (CARRY - 0.055 * 0.055 / 2 - intensity * StrictMath.expm1(-0.185 + 0.125 * 0.125 / 2)) * day;
        PoissonDistribution jumps = new PoissonDistribution(intensity * day);
        DoubleUnaryOperator above = ratio -> IntStream.range(0, 6)
                .mapToDouble(n -> jumps.probability(n)
                        * Normal.cdf((drift - 0.185 * n - StrictMath.log(ratio))
                                / Math.sqrt(0.055 * 0.055 * day + 0.125 * 0.125 * n)))
                .sum();
        String model = "{type:'MERTON',volatility:0.055,jumpIntensity:0.42,jumpMean:-0.185,jumpVolatility:0.125}";

        for (double coupon = 0.02; coupon < 0.06; coupon += 0.002) {
            double mean =
                    adaptiveSimpson(ratio -> StrictMath.pow(above.applyAsDouble(ratio), 180), 1 - coupon, 1.01, 0);
            assertWithinError(
                    price(cliquet("type:'NAPOLEON',coupon:" + coupon, 0, 180 * day, 180), model, TIGHT),
                    StrictMath.exp(-0.03 * 180 * day) * mean,
                    1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "type:'CLIQUET',localFloor:0.01,localCap:0.01,globalFloor:0.05,globalCap:0.1 | 0.05",
                "type:'CLIQUET',localFloor:0.02,localCap:0.02,globalFloor:0.05,globalCap:0.1 | 0.08",
                "type:'CLIQUET',localCap:0.01,globalFloor:0.05 | 0.05",
                "type:'CLIQUET',localFloor:0.1,globalCap:0.2 | 0.2",
                "type:'CLIQUET',globalFloor:0.03,globalCap:0.03 | 0.03",
                "type:'CLIQUET',accumulation:'COMPOUND',globalCap:-2 | -2",
                "type:'CLIQUET',accumulation:'COMPOUND',globalCap:-1 | -1",
                "type:'SWING_CLIQUET',strike:5,globalCap:0.2 | 0",
                "type:'REVERSE_CLIQUET',coupon:-0.1 | 0",
                "type:'NAPOLEON',coupon:-5 | 0"
            })
    void boundsThatFixThePaymentGiveIt(String terms, double payment) {
        assertWithinError(
                price(cliquet(terms, 0, 1, 4), Pricing.BLACK_SCHOLES, TIGHT), StrictMath.exp(-0.03) * payment, 1e-8);
    }

    @Test
    void autoPrefersConvolutionWhereItApplies() {
        String contract = cliquet("type:'REVERSE_CLIQUET',coupon:0.2", 0, 1, 4);

        assertThat(Pricing.price(contract, Pricing.MARKET, MERTON, Pricing.AUTO).method())
                .isInstanceOf(Fft.class);
        assertThatThrownBy(() -> price(contract, Pricing.HESTON, TIGHT))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("independent")
                .hasMessageContaining("MONTE_CARLO");
    }

    @Test
    void tooManyDifferentPeriodsAreRefused() {
        assertThatThrownBy(() -> price(cliquet("type:'NAPOLEON'", 0, 5, 1260), SATO, TIGHT))
                .isInstanceOf(WorkLimitExceeded.class)
                .hasMessageContaining("MONTE_CARLO");
    }

    private static Estimate price(String contract, String model, String method) {
        return Pricing.price(contract, Pricing.MARKET, model, method).presentValue();
    }

    /** The references are good to about 1e-10. */
    private static void assertWithinError(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.error()).isLessThanOrEqualTo(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(estimate.error() + 2e-10));
    }

    private static double lognormalMean(double years, DoubleUnaryOperator ofReturn) {
        double deviation = VOLATILITY * Math.sqrt(years);
        double drift = CARRY * years - deviation * deviation / 2;
        return adaptiveSimpson(
                z -> Normal.density(z) * ofReturn.applyAsDouble(FastMath.expm1(drift + deviation * z)), -7.3, 7.9, 0);
    }

    /** Simpson's rule, whose nodes include the ends, so that no kink hides beside one. */
    private static double adaptiveSimpson(DoubleUnaryOperator f, double from, double to, int depth) {
        double step = (to - from) / 4;
        double ends = f.applyAsDouble(from) + f.applyAsDouble(to);
        double middle = f.applyAsDouble(from + 2 * step);
        double coarse = 2 * step * (ends + 4 * middle) / 3;
        double fine = step * (ends + 2 * middle + 4 * (f.applyAsDouble(from + step) + f.applyAsDouble(to - step))) / 3;
        return depth > 4 && Math.abs(fine - coarse) < 1e-11
                ? fine + (fine - coarse) / 15
                : adaptiveSimpson(f, from, from + 2 * step, depth + 1)
                        + adaptiveSimpson(f, from + 2 * step, to, depth + 1);
    }

    private static double aggregate(CliquetFormula formula, double first, double second) {
        return switch (formula.aggregation()) {
            case SUM -> first + second;
            case COMPOUND -> (1 + first) * (1 + second) - 1;
            case MINIMUM -> Math.min(first, second);
        };
    }
}
