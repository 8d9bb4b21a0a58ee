package dev.cordillera.web.openapi;

import dev.cordillera.facade.solve.Solve;
import dev.cordillera.failure.Limits;
import dev.cordillera.market.Dividend;
import dev.cordillera.market.ForeignCurrency;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.VolatilityOfVolatility;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.portfolio.PortfolioAsset;
import dev.cordillera.pricing.method.MonteCarlo;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.util.Assert;

/**
 * The bounds and sizes that the OpenAPI document states for request fields. They only describe: the records' own checks
 * enforce them, and {@code RequestSchemaTest} verifies that the two agree. A limit that depends on another field is
 * left out.
 */
final class FieldRanges {
    /** By {@code Record.field}, or by {@code field} alone for every other record that has it. */
    private static final Map<String, Consumer<Schema<?>>> RANGES = new HashMap<>();

    private static final double LARGEST_AMOUNT = 1e15;
    private static final double LARGEST_RETURN = 20;
    private static final Consumer<Schema<?>> NAME = characters(1, Limits.NAME_LENGTH);
    private static final Consumer<Schema<?>> PRICE = between(1e-12, LARGEST_AMOUNT);
    private static final Consumer<Schema<?>> YEARS = between(-Limits.YEARS, Limits.YEARS);

    static {
        markets();
        contracts();
        models();
        methods();
        batchesAndPortfolios();
    }

    private FieldRanges() {}

    /** States the field's range in its schema, if it has one. */
    static Schema<?> addTo(Schema<?> schema, Class<?> owner, String field) {
        RANGES.getOrDefault(owner.getSimpleName() + "." + field, RANGES.getOrDefault(field, unbounded -> {}))
                .accept(schema);
        return schema;
    }

    private static void markets() {
        put(NAME, "name", "currency", "root", "sheet", "marketId", "fromMarketId", "toMarketId");
        put(PRICE, "spot", "forward", "Fixing.price", "Quote.strike");
        put(between(0, LARGEST_AMOUNT), "Quote.price", "bid", "ask", "weight", "amount");
        put(between(0, 1), "closedDayWeight");
        put(between(0, Dividend.MAX_PROPORTION), "proportion");
        put(between(-1, 1), "rate", "zeroRate", "dividendYield");
        put(between(1e-4, 1e4), "ratio");
        put(YEARS, "expiryYears", "exYears", "fixingYears", "maturityYears");
        put(within(Domain.VOLATILITY), "impliedVolatility");
        put(entries(0, Limits.MARKET_ASSETS), "Market.assets");
        put(entries(0, Limits.CURRENCIES), "currencies");
        put(PRICE, "fxRate");
        put(between(0, ForeignCurrency.MAX_FX_VOLATILITY), "fxVolatility");
        put(within(Domain.CORRELATION), "fxCorrelation");
        put(entries(1, Limits.CURVE_POINTS), "rateCurve", "forwards");
        put(entries(0, Limits.CURVE_POINTS), "dividends", "splits");
        put(entries(0, Limits.FIXINGS), "fixings");
        put(entries(0, Limits.QUOTES), "quotes");
        put(entries(0, Limits.VARIANCE_SWAP_QUOTES), "varianceSwapQuotes");
        put(between(1, Limits.INDEX_POINTS), "VolatilityIndexFuture.price");
        put(entries(1, Limits.CURVE_POINTS), "futures");
        put(between(0.001, Limits.VOLATILITY), "VarianceSwapQuote.volatilityStrike");
    }

    private static void contracts() {
        put(NAME, "id", "underlying", "asset", "set", "field");
        put(PRICE, "initialLevel", "finalLevel", "level", "upper");
        put(between(0, LARGEST_AMOUNT), "European.strike", "lower");
        put(between(0, LARGEST_RETURN), "strike", "lowerBarrier", "upperBarrier", "participation", "performance");
        put(between(-LARGEST_RETURN, LARGEST_RETURN), "coupon", "localFloor", "localCap", "globalFloor", "globalCap");
        put(between(1e-9, Limits.NOTIONAL), "notional", "vegaNotional", "varianceNotional");
        put(YEARS, "startYears", "endYears", "paymentYears", "barrierStartYears", "barrierEndYears");
        put(number -> number.maximum(decimal(Limits.YEARS)), "ContinuousSchedule.startYears");
        put(within(Domain.VOLATILITY), "volatilityStrike");
        put(within(Domain.VARIANCE), "varianceStrike");
        put(between(1, 100), "capMultiple");
        put(between(0.01, 1e7), "annualizationFactor");
        put(between(1, 10 * Limits.PERIODS), "expectedReturns");
        put(between(1, Limits.PERIODS), "periods", "periodsPerCoupon", "averagingPeriods");
        put(between(0, Limits.PAYMENT_LAG_DAYS), "paymentLagDays");
        put(between(-1, 1), "CorrelationSwap.strike");
        put(
                between(0, Limits.INDEX_POINTS),
                "VixFuture.strike",
                "VixOption.strike",
                "VixFuture.finalLevel",
                "VixOption.finalLevel");
        put(YEARS, "exerciseYears");
        put(entries(1, Limits.DISPERSION_LEGS), "legs");
        put(entries(1, Limits.SCRIPT_EVENTS), "events");
        put(entries(1, Limits.SCRIPT_ENTRIES), "steps");
        put(map -> map.maxProperties(Limits.SCRIPT_ENTRIES), "parameters", "variables");
        put(characters(1, Limits.EXPRESSION_LENGTH), "if", "to", "pay");
        put(between(-Solve.MOST_VALUE, Solve.MOST_VALUE), "presentValue");
        put(between(0, Limits.BASKET_ASSETS), "allowedBreaches", "dropWorst", "dropBest");
        put(entries(0, Limits.PERIODS), "holidays", "disruptedDates");
        put(entries(2, Limits.PERIODS + 1), "dates");
        put(entries(2, Limits.PERIODS + 1).andThen(each(YEARS)), "years");
        put(entries(1, Limits.BASKET_ASSETS).andThen(each(NAME)), "underlyings");
        put(entries(0, Limits.BASKET_ASSETS), "initialLevels", "finalLevels", "locked");
        put(entries(0, Limits.LADDER_STRIKES), "strikeLadder");
    }

    private static void models() {
        put(NAME, "family", "calibrationId");
        put(within(Domain.VOLATILITY), "volatility", "jumpVolatility", "VarianceGamma.sigma", "VgSato.sigma");
        put(within(Domain.VARIANCE), "v0", "theta", "variance");
        put(within(Domain.SPEED), "kappa", "k1", "k2", "kJump");
        put(within(Domain.VOLATILITY_OF_VARIANCE), "sigma", "omega");
        put(within(Domain.CORRELATION), "rho", "rho12", "rhoSpot1", "rhoSpot2");
        put(between(1e-12, Domain.VARIANCE.max()), "LogOu.v0", "LogOu.theta");
        put(between(0, 1000), "jumpIntensity");
        put(between(-5, 5), "jumpMean", "shift");
        put(between(0, 1), "beta", "probability", "smileBlend");
        put(between(0, 100), "nu", "eta", "varianceJumpMean", "ForwardVarianceModel.theta");
        put(between(-10, 10), "VarianceGamma.theta", "VgSato.theta");
        put(between(0.01, 2), "gamma");
        put(between(-100, 100), "mu");
        put(between(0, LARGEST_AMOUNT), "alpha");
        put(between(0, 50), "Sabr.nu", "BergomiTwoFactor.nu");
        put(between(0, 1), "BergomiTwoFactor.theta");
        put(PRICE, "alpha0");
        put(positive(100), "commonNu");
        put(positive(Limits.YEARS), "ThetaStep.startYears", "ForwardVariance.endYears");
        put(between(0.001, Limits.YEARS), "periodYears", "tenorYears");
        put(between(0.01, 10), "VolatilityOfVolatility.volatility");
        put(entries(1, VolatilityOfVolatility.MAX_POINTS), "volatilityOfVolatility");
        put(entries(0, Limits.CURVE_POINTS), "thetaSteps");
        put(entries(1, Limits.CURVE_POINTS), "forwardVariances");
        put(entries(1, 100), "SmileScenarios.scenarios");
        put(entries(1, Limits.BASKET_ASSETS), "marginals");
        put(within(LocalStochastic.MIXING), "mixing");
        put(between(1, PathPreparation.MAX_PARTICLES), "particles");
        put(map -> map.maxProperties(Limits.CURVE_POINTS), "fixedParameters");
    }

    private static void methods() {
        put(positive(1e30), "tolerance");
        put(between(MonteCarlo.MIN_PATHS, MonteCarlo.MAX_PATHS), "MonteCarlo.paths");
        put(between(1, MonteCarlo.MAX_STEPS_PER_YEAR), "stepsPerYear");
        put(between(0, (double) ((1L << 53) - 1)), "seed");
        put(between(2, 3), "order");
        put(between(32, 1 << 20), "points");
        put(between(8, 1024), "replicates");
    }

    private static void batchesAndPortfolios() {
        put(entries(0, Limits.TRADES), "trades");
        put(between(0, Limits.TRADES), "JobResultsOptions.after");
        put(entries(0, Limits.SCENARIOS), "BatchRequest.scenarios");
        put(entries(1, Limits.MARKET_ASSETS), "Scenario.assets");
        put(between(-1, 9).andThen(shift -> shift.exclusiveMinimum(true)), "spotShift");
        put(between(-2, 2), "volatilityShift", "correlationShift", "skewShift", "ExpiryShift.shift");
        put(entries(0, Limits.MARKET_ASSETS), "moves");
        put(entries(0, Limits.CURVE_POINTS), "quoteShifts");
        put(between(1, Limits.SCENARIOS), "HistoricalScenarios.count");
        put(
                entries(1, Limits.VALUE_AT_RISK_LEVELS)
                        .andThen(each(positive(1).andThen(level -> level.exclusiveMaximum(true)))),
                "levels");
        put(map -> map.maxProperties(Limits.TAGS), "tags");
        put(entries(0, Limits.TAGS).andThen(each(NAME)), "groupBy");
        put(between(-1, 1), "rateShift", "dividendShift");
        put(between(0, Limits.YEARS * YearFractions.DAYS_PER_YEAR), "daysForward");
        put(entries(3, Limits.PORTFOLIO_ASSETS), "PortfolioRequest.assets");
        put(between(PortfolioAsset.MIN_STRIKE, PortfolioAsset.MAX_STRIKE), "PortfolioAsset.volatilityStrike");
        put(entries(60, Limits.FIXINGS).andThen(each(PRICE)), "prices");
        put(between(1, Limits.PORTFOLIO_DAYS), "horizonDays");
        put(between(1_000, Limits.PORTFOLIO_SCENARIOS), "PortfolioRequest.paths");
        put(between(0, 100), "stress");
        put(entries(2, Limits.PORTFOLIO_SCENARIOS).andThen(each(each(between(-1e4, 1e4)))), "cashFlows");
    }

    private static void put(Consumer<Schema<?>> range, String... fields) {
        for (String field : fields) {
            Assert.state(RANGES.put(field, range) == null, () -> field + " has two ranges");
        }
    }

    private static Consumer<Schema<?>> between(double least, double most) {
        return number -> number.minimum(decimal(least)).maximum(decimal(most));
    }

    private static Consumer<Schema<?>> within(Domain domain) {
        return between(domain.min(), domain.max());
    }

    private static Consumer<Schema<?>> positive(double most) {
        return between(0, most).andThen(number -> number.exclusiveMinimum(true));
    }

    private static Consumer<Schema<?>> characters(int least, int most) {
        return text -> text.minLength(least).maxLength(most);
    }

    private static Consumer<Schema<?>> entries(int least, int most) {
        return list -> list.minItems(least == 0 ? null : least).maxItems(most);
    }

    private static Consumer<Schema<?>> each(Consumer<Schema<?>> range) {
        return list -> range.accept(list.getItems());
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
