package dev.cordillera.pricing.replication;

import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.MarketState;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Differences of repriced values, with bumps small enough to show any roughness. */
class ReplicationGreeksTest {
    private static final double BUMP = 1e-4;

    /** The grid of the forward equation leaves a smile slightly uneven. The largest Greek here is a gamma of 2. */
    private static final double GRID_ERROR = 3e-4;

    private static final double[] EXPIRIES = {0.25, 0.5, 1};
    private static final String FLAT = market((strike, years) -> 0.25);
    private static final String SKEWED = market(QuotedMarkets.of(Pricing.HESTON));

    private static final String VARIANCE = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1e-4,";
    private static final String VOLATILITY = "{type:'VOLATILITY_SWAP',volatilityStrike:0.2,vegaNotional:0.01,";
    private static final String FRESH = "schedule:{type:'UNIFORM',endYears:0.75,periods:6}}";
    private static final String SEASONED = "schedule:{type:'UNIFORM',startYears:-0.1,endYears:0.9,periods:5}}";
    private static final String FORWARD = "schedule:{type:'CONTINUOUS',startYears:0.3,endYears:1}}";
    private static final String CALL = "{type:'EUROPEAN',optionType:'CALL',strike:103,expiryYears:0.7,notional:0.01}";

    private static String market(DoubleBinaryOperator volatility) {
        return QuotedMarkets.market(0.03, 0.01, QuotedMarkets.strikes(60, 135, 7.5), volatility, EXPIRIES)
                .replace("spot:100", "spot:100,fixings:[{fixingYears:-0.1,price:104}]");
    }

    private static PricedTrade replicated(String contract, String market) {
        return Pricing.price(contract, market, "{type:'IMPLIED_SURFACE'}", Pricing.AUTO);
    }

    /** The value against the size of a move. */
    private static DoubleUnaryOperator moved(PricedTrade price, BiFunction<MarketState, Double, MarketState> move) {
        return size -> reprice(
                        price,
                        move.apply(price.trade().market(), size),
                        price.trade().model())
                .value();
    }

    private static DoubleUnaryOperator bySpot(PricedTrade price) {
        return moved(price, (market, size) -> market.spotScaled(name -> true, 1 + size));
    }

    private static DoubleUnaryOperator byQuotes(PricedTrade price, DoublePredicate expiries) {
        return moved(
                price, (market, size) -> market.quotesShifted(name -> true, years -> expiries.test(years) ? size : 0));
    }

    private static double slope(DoubleUnaryOperator value) {
        return (value.applyAsDouble(BUMP) - value.applyAsDouble(-BUMP)) / (2 * BUMP);
    }

    private static double curvature(DoubleUnaryOperator value, double bump) {
        return (value.applyAsDouble(bump) - 2 * value.applyAsDouble(0) + value.applyAsDouble(-bump)) / (bump * bump);
    }

    /** Delta, gamma, rho and theta. */
    private static double[] marketGreeks(PricedTrade price) {
        DoubleUnaryOperator later = moved(price, MarketState::rolled);
        return new double[] {
            slope(bySpot(price)),
            curvature(bySpot(price), BUMP),
            slope(moved(price, MarketState::rateShifted)),
            (later.applyAsDouble(BUMP) - later.applyAsDouble(0)) / BUMP
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CALL,
                VARIANCE + FRESH,
                VARIANCE + SEASONED,
                VARIANCE + FORWARD,
                VOLATILITY + "schedule:{type:'CONTINUOUS',endYears:1}}"
            })
    void flatQuotesGiveBlackScholesGreeks(String contract) {
        PricedTrade price = replicated(contract, FLAT);
        PricedTrade truth = Pricing.price(contract, FLAT, Pricing.BLACK_SCHOLES, Pricing.AUTO);
        assertThat(marketGreeks(price)).containsExactly(marketGreeks(truth), within(GRID_ERROR));
        double vega =
                slope(size -> Pricing.value(contract, FLAT, "{type:'BLACK_SCHOLES',volatility:" + (0.25 + size) + "}"));
        assertThat(slope(byQuotes(price, years -> true))).isCloseTo(vega, within(GRID_ERROR));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CALL,
                VARIANCE + FRESH,
                VARIANCE + FORWARD,
                VARIANCE + "gammaWeighted:true," + FRESH,
                VARIANCE + "corridor:{lower:90,conditional:true}," + FRESH,
                VOLATILITY + SEASONED
            })
    void onASkewQuoteVegasAddUpAndGammaDoesNotDependOnTheBump(String contract) {
        PricedTrade price = replicated(contract, SKEWED);
        double sum = Arrays.stream(EXPIRIES)
                .map(expiry -> slope(byQuotes(price, years -> years == expiry)))
                .sum();
        assertThat(sum).isGreaterThan(0.1).isCloseTo(slope(byQuotes(price, years -> true)), within(1e-6));
        assertThat(curvature(bySpot(price), BUMP)).isCloseTo(curvature(bySpot(price), 10 * BUMP), within(1e-4));
    }
}
