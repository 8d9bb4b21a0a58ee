package dev.cordillera.market.american;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.TrinomialTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole conversion and the borrow, against American prices from a tree. */
class EuropeanEquivalentsTest {
    private static final double BASIS_POINT = 1e-4;
    private static final String NO_BORROW = "dividendYield:0,";

    private static final TrinomialTree FLAT = TrinomialTree.flat(0.05, 0, TrinomialTree.quarterly(1), 0.25);
    private static final List<String> FLAT_CHAIN = FLAT.chain(0.5, 1);
    private static final TrinomialTree SKEWED = TrinomialTree.skewed(0.05, 0, Map.of());
    private static final List<String> SKEWED_CHAIN = SKEWED.chain(0.1, 0.25, 0.5, 1, 2);

    private static Underlying asset(TrinomialTree tree, String carry, List<String> quotes) {
        return Pricing.market(tree.market(carry, quotes)).underlying(null, "");
    }

    private static List<Warning> warnings(Underlying asset, double endYears) {
        return EuropeanEquivalents.warnings(asset, endYears, Execution.SERIAL);
    }

    /** The signed error of the volatility that is furthest from the truth. */
    private static double worstMiss(Underlying asset, QuoteSlice slice, DoubleBinaryOperator truth) {
        return slice.quotes().stream()
                .map(quote -> quote.volatility()
                        - truth.applyAsDouble(
                                slice.years(),
                                asset.asset().quotes().get(quote.index()).strike()))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    private static QuoteSheet inTheFlatModel(Underlying asset) {
        List<Quote> quotes = asset.asset().quotes();
        QuoteConversion conversion = new QuoteConversion(asset, quotes, Execution.SERIAL);
        return QuoteSheet.of(asset, conversion.european(new double[quotes.size()]), conversion.excluded());
    }

    @Test
    void aFlatVolatilityComesBackThroughCashDividends() {
        Underlying asset = asset(FLAT, NO_BORROW, FLAT_CHAIN);

        assertThat(QuoteSheet.of(asset).size()).isEqualTo(20);
        assertThat(QuoteSheet.of(asset).slices())
                .allSatisfy(slice -> assertThat(worstMiss(asset, slice, (years, strike) -> 0.25))
                        .isCloseTo(0, within(BASIS_POINT)));
        assertThat(warnings(asset, 1)).isEmpty();
    }

    /** What is left is the skew between the expiries, which the quotes do not give. */
    @Test
    void theSurfacesOwnPremiumsRemoveTheSkewsBias() {
        Underlying asset = asset(SKEWED, NO_BORROW, SKEWED_CHAIN);
        QuoteSheet ignored = QuoteSheet.of(asset, asset.asset().quotes(), Map.of());

        assertThat(worstMiss(asset, ignored.slices().get(3), SKEWED::europeanVolatility))
                .isCloseTo(0.0143, within(2 * BASIS_POINT));
        assertThat(worstMiss(asset, inTheFlatModel(asset).slices().get(3), SKEWED::europeanVolatility))
                .isCloseTo(-0.0051, within(2 * BASIS_POINT));
        assertThat(QuoteSheet.of(asset).slices())
                .hasSize(5)
                .allSatisfy(slice -> assertThat(worstMiss(asset, slice, SKEWED::europeanVolatility))
                        .isCloseTo(0, within(4 * BASIS_POINT)));
    }

    @Test
    void onlyATradeThatReadsDoubtfulExpiriesIsWarned() {
        Underlying asset = asset(SKEWED, NO_BORROW, SKEWED_CHAIN);

        assertThat(warnings(asset, 0.1)).isEmpty();
        assertThat(warnings(asset, 0.6))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("at 1 years", "up to 0.49 points");
    }

    /** Heston's premiums are nearer to the flat model's than to local volatility's. The warning must cover that. */
    @Test
    void theWarningCoversTheMissWhenVolatilityIsStochastic() {
        DoubleBinaryOperator smile = QuotedMarkets.of(HestonPremiumGrid.MODEL);
        // That smile is on a forward that grows at 2%, and ours grows at 5%.
        DoubleBinaryOperator truth = (years, strike) -> smile.applyAsDouble(strike * Math.exp(-0.03 * years), years);
        double forward = SKEWED.forward(1);
        List<String> quotes = Arrays.stream(SKEWED.strikes(1))
                .mapToObj(strike -> {
                    OptionType type = strike < forward ? OptionType.PUT : OptionType.CALL;
                    double price = Math.exp(-0.05) * Black.price(type, forward, strike, truth.applyAsDouble(1, strike))
                            + (type == OptionType.PUT ? HestonPremiumGrid.premium(0.05, 1, strike) : 0);
                    return "{expiryYears:1,strike:%s,optionType:'%s',exercise:'AMERICAN',price:%s}"
                            .formatted(strike, type, price);
                })
                .toList();
        Underlying asset = asset(SKEWED, NO_BORROW, quotes);
        double stated =
                Double.parseDouble(warnings(asset, 1).get(0).message().replaceAll(".*up to (\\S+) points.*", "$1"))
                        / 100;

        assertThat(worstMiss(asset, inTheFlatModel(asset).first(), truth)).isCloseTo(0, within(5 * BASIS_POINT));
        assertThat(worstMiss(asset, QuoteSheet.of(asset).first(), truth))
                .isBetween(0.5 * stated, 1.1 * stated)
                .isCloseTo(0.0041, within(3 * BASIS_POINT));
    }

    @Test
    void tooFewStrikesForASkewUseTheFlatModelAndWarn() {
        Underlying asset = asset(FLAT, NO_BORROW, List.of(FLAT.quote(OptionType.PUT, 1, 100)));

        assertThat(QuoteSheet.of(asset).first().quotes().get(0).volatility()).isCloseTo(0.25, within(BASIS_POINT));
        assertThat(warnings(asset, 1))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("ignore the skew");
    }

    @Test
    void theBidAndTheAskAreEachConverted() {
        DoubleUnaryOperator american = volatility ->
                TrinomialTree.flat(0.05, 0, Map.of(), volatility).price(OptionType.PUT, 2, 108, ExerciseStyle.AMERICAN);
        DoubleUnaryOperator european = volatility ->
                Math.exp(-0.1) * Black.price(OptionType.PUT, 100 * Math.exp(0.1), 108, volatility * Math.sqrt(2));
        String quote = "{expiryYears:2,strike:108,optionType:'PUT',exercise:'AMERICAN',bid:%s,ask:%s}"
                .formatted(american.applyAsDouble(0.22), american.applyAsDouble(0.28));

        Quote converted = EuropeanEquivalents.of(asset(SKEWED, NO_BORROW, List.of(quote)), Execution.SERIAL)
                .quotes()
                .get(0);

        // Vega is 0.0055 a basis point.
        assertThat(converted.bid()).isCloseTo(european.applyAsDouble(0.22), within(0.01));
        assertThat(converted.ask()).isCloseTo(european.applyAsDouble(0.28), within(0.01));
    }

    @Test
    void anAmericanVolatilityIsTheFlatModelsAndIsCorrectedForTheSkew() {
        Underlying priced = asset(SKEWED, NO_BORROW, SKEWED_CHAIN);
        List<String> quotes = inTheFlatModel(priced).slices().stream()
                .flatMap(slice -> slice.quotes().stream()
                        .map(quote -> "{expiryYears:%s,strike:%s,impliedVolatility:%s,exercise:'AMERICAN'}"
                                .formatted(slice.years(), quote.strike(), quote.volatility())))
                .toList();
        Underlying asset = asset(SKEWED, NO_BORROW, quotes);

        assertThat(worstMiss(asset, QuoteSheet.of(asset).last(), SKEWED::europeanVolatility))
                .isCloseTo(0, within(4 * BASIS_POINT));
    }

    @Test
    void quotesInTheMoneyAreConvertedUnlessTheyAreNearExercise() {
        TrinomialTree tree = TrinomialTree.flat(0.05, 0, Map.of(), 0.25);
        Underlying asset = asset(
                tree,
                NO_BORROW,
                List.of(
                        tree.quote(OptionType.PUT, 1, 112),
                        tree.quote(OptionType.PUT, 1, 130),
                        "{expiryYears:1,strike:150,optionType:'PUT',exercise:'AMERICAN',price:50}",
                        "{expiryYears:1,strike:90,impliedVolatility:0.25}",
                        "{expiryYears:1,strike:80,optionType:'PUT',exercise:'AMERICAN',bid:0,ask:2}"));
        QuoteSheet sheet = QuoteSheet.of(asset);

        assertThat(sheet.first().strikes()).containsExactly(90, 112);
        assertThat(worstMiss(asset, sheet.first(), (years, strike) -> 0.25)).isCloseTo(0, within(BASIS_POINT));
        assertThat(sheet.excluded())
                .extracting(ExcludedQuote::reason)
                .containsExactly(
                        "it is so near to early exercise that its price gives no reliable volatility",
                        "its price is not above its intrinsic value, 50",
                        "its bid is 0");
    }

    @ParameterizedTest
    @CsvSource({"0.05,0.01,0", "0.05,0.02,1", "0.02,0.1,0"})
    void theBorrowIsSolvedForWhenNoneIsStated(double rate, double borrow, double dividend) {
        TrinomialTree tree = TrinomialTree.skewed(rate, borrow, TrinomialTree.quarterly(dividend));
        Underlying asset = asset(tree, "", tree.chain(0.25, 0.5, 1));

        assertThat(QuoteSheet.of(asset).slices()).hasSize(3).allSatisfy(slice -> {
            assertThat(asset.forward(slice.years()) / tree.forward(slice.years()))
                    .isCloseTo(1, within(4 * BASIS_POINT));
            assertThat(worstMiss(asset, slice, tree::europeanVolatility)).isCloseTo(0, within(10 * BASIS_POINT));
        });
        assertThat(warnings(asset, 1)).extracting(Warning::code).doesNotContain("SUSPECT_DATA");
    }

    @Test
    void aStatedYieldStandsAndWarnsIfCallsAndPutsDisagree() {
        Underlying asset = asset(FLAT, "dividendYield:0.02,", FLAT_CHAIN);

        assertThat(asset.carry().at(1)).isCloseTo(0.03, within(1e-15));
        assertThat(warnings(asset, 0.5))
                .filteredOn(warning -> warning.code().equals("SUSPECT_DATA"))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("/market/assets/0/quotes")
                .contains("dividendYield");
    }

    @Test
    void aConversionIsSharedByMovesAndByEqualMarketsOnly() {
        EuropeanEquivalents first = EuropeanEquivalents.of(asset(FLAT, NO_BORROW, FLAT_CHAIN), Execution.SERIAL);
        Execution stopped = new Execution(
                () -> {
                    throw new IllegalStateException("stopped");
                },
                Runnable::run,
                1);
        String market = FLAT.market(NO_BORROW, FLAT_CHAIN);

        assertThat(EuropeanEquivalents.of(
                        Pricing.market(market).spotBumped("A", 1.01).rolled(0.1).underlying(null, ""), stopped))
                .isSameAs(first);
        for (String other : List.of(
                market.replace("rate:0.05", "rate:0.051"),
                market.replace("amount:1.0", "amount:1.01"),
                market.replace("spot:100", "spot:100.1"),
                market.replace(NO_BORROW, "dividendYield:0.001,"))) {
            assertThatThrownBy(
                            () -> EuropeanEquivalents.of(Pricing.market(other).underlying(null, ""), stopped))
                    .hasMessage("stopped");
        }
    }

    /** Each is priced from the European quotes of the same stock too, and from the American prices read as European. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{type:'IMPLIED_SURFACE'}|{type:'AUTO'}",
                "{type:'IMPLIED_SURFACE'}|{type:'REPLICATION',rule:'CBOE'}",
                "{type:'FIT_TO_QUOTES',family:'HESTON'}|{type:'AUTO'}"
            })
    void everyReaderOfQuotesSeesTheEuropeanEquivalents(String model, String method) {
        Underlying asset = asset(SKEWED, NO_BORROW, SKEWED_CHAIN);
        List<String> european = asset.asset().quotes().stream()
                .map(quote -> "{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                        .formatted(
                                quote.expiryYears(),
                                quote.strike(),
                                SKEWED.europeanVolatility(quote.expiryYears(), quote.strike())))
                .toList();
        Function<String, PriceResult> price = market -> FacadeRequests.answer(
                "{type:'VARIANCE_SWAP',volatilityStrike:0.25,vegaNotional:1,schedule:{type:'CONTINUOUS',endYears:1}}",
                market,
                model,
                "method:" + method);
        double truth = price.apply(SKEWED.market(NO_BORROW, european)).presentValue();
        PriceResult converted = price.apply(SKEWED.market("", SKEWED_CHAIN));

        // The value is in volatility points.
        assertThat(converted.presentValue()).isCloseTo(truth, within(0.03));
        assertThat(converted.warnings()).extracting(Warning::code).contains("EXERCISE_PREMIUM_UNCERTAIN");
        assertThat(price.apply(SKEWED.market(NO_BORROW, SKEWED_CHAIN).replace("AMERICAN", "EUROPEAN"))
                        .presentValue())
                .isGreaterThan(truth + 0.2);
    }

    @Test
    void tooManyExpiriesAreRefused() {
        List<String> quotes = IntStream.rangeClosed(1, Limits.CURVE_POINTS + 1)
                .mapToObj(
                        day -> "{expiryYears:" + day / 365.0 + ",strike:100,impliedVolatility:0.2,exercise:'AMERICAN'}")
                .toList();

        assertThat(FacadeRequests.refusal(
                        "/market/assets/0/quotes", () -> QuoteSheet.of(asset(FLAT, NO_BORROW, quotes))))
                .contains("2000 expiries");
    }

    /** That family rewrites the quotes of an expiry to find its slopes. */
    @Test
    void aForwardVarianceFitIsThatOfTheEquivalents() {
        Underlying american = asset(SKEWED, NO_BORROW, SKEWED_CHAIN.subList(0, 60));
        List<Quote> equivalents =
                EuropeanEquivalents.of(american, Execution.SERIAL).quotes();
        Underlying european = american.related(Asset.quoted("A", 100, 0.0, null, equivalents), american.pointer());
        FitToQuotes request = Pricing.read("{type:'FIT_TO_QUOTES',family:'FORWARD_VARIANCE'}", FitToQuotes.class);
        AssetModel fitted = Calibrator.fit(european, request, Execution.SERIAL).model();

        assertThat(Calibrator.fit(american, request, Execution.SERIAL).model()).isEqualTo(fitted);
        assertThat(QuoteSensitivity.of(american, request, fitted, List.of(QuoteBucketing.BY_EXPIRY), Execution.SERIAL))
                .usingRecursiveComparison()
                .isEqualTo(QuoteSensitivity.of(
                        european, request, fitted, List.of(QuoteBucketing.BY_EXPIRY), Execution.SERIAL));
    }

    @Test
    void optionsOnAVolatilityIndexCannotBeAmerican() {
        Underlying asset = asset(
                FLAT,
                "volatilityIndex:{futures:[{expiryYears:0.1,price:20}],quotes:[{expiryYears:0.1,strike:20,impliedVolatility:0.9,exercise:'AMERICAN'}]},",
                List.of());

        FacadeRequests.refusal(
                "/market/assets/0/volatilityIndex/quotes/0/exercise", () -> VolatilityIndexSheet.of(asset));
    }

    private static Underlying curedIfNoPairConverts(TrinomialTree tree, String carry, List<String> quotes) {
        try {
            return asset(tree, carry, quotes);
        } catch (MissingMarketData noBorrow) {
            return asset(tree, NO_BORROW, quotes);
        }
    }

    @Test
    void extremeMarketsGiveFiniteQuotesOrARefusal() {
        SplittableRandom random = new SplittableRandom(15);
        DoubleBinaryOperator logUniform = (least, most) -> Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
        int usable = 0;
        for (int trial = 0; trial < 30; trial++) {
            List<String> quotes = new ArrayList<>();
            for (int expiry = random.nextInt(1, 4); expiry > 0; expiry--) {
                double years = logUniform.applyAsDouble(1e-7, 90);
                double volatility = logUniform.applyAsDouble(1e-3, 4);
                for (int i = random.nextInt(1, 6); i > 0; i--) {
                    double strike =
                            100 * Math.exp(Math.min(volatility * Math.sqrt(years), 3) * random.nextDouble(-4, 4));
                    for (OptionType type : OptionType.values()) {
                        double price = Black.price(type, 100, strike, volatility * Math.sqrt(years))
                                * random.nextDouble(0.9, 1.1);
                        quotes.add("{expiryYears:%s,strike:%s,optionType:'%s',exercise:'AMERICAN',%s}"
                                .formatted(
                                        years,
                                        strike,
                                        type,
                                        random.nextInt(4) == 0
                                                ? "impliedVolatility:" + volatility
                                                : "bid:" + price * random.nextDouble() + ",ask:"
                                                        + price * random.nextDouble(1, 2)));
                    }
                }
            }
            TrinomialTree terms = TrinomialTree.flat(
                    logUniform.applyAsDouble(1e-3, 1) * (random.nextInt(4) == 0 ? -1 : 1),
                    0,
                    TrinomialTree.quarterly(random.nextInt(3) * logUniform.applyAsDouble(0.01, 5)),
                    0);
            try {
                QuoteSheet sheet = QuoteSheet.of(curedIfNoPairConverts(
                        terms,
                        random.nextBoolean() ? "" : "dividendYield:" + random.nextDouble(-0.5, 1) + ",",
                        quotes));
                assertThat(sheet.slices())
                        .flatExtracting(QuoteSlice::quotes)
                        .allMatch(
                                quote -> quote.volatility() > 0 && Double.isFinite(quote.volatility() + quote.price()));
                usable++;
            } catch (Failure refusal) {
                assertThat(refusal.pointer()).as(refusal.getMessage()).startsWith("/market/assets/0/");
            }
        }
        assertThat(usable).isGreaterThan(20);
    }
}
