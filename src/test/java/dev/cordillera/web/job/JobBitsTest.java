package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.model.ModelSpec;
import dev.cordillera.risk.GreekName;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** A job's answer against the same batch's, byte for byte. */
class JobBitsTest {
    private static final String CALL = QuotedMarkets.european("CALL", 100, 1);

    private final Server server = Server.shared();

    static List<Path> books() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("examples/batches"))) {
            return Stream.concat(examples.sorted(), Stream.of(Path.of("src/test/resources/bits/book.json")))
                    .toList();
        }
    }

    /** Between them they hold every contract, model and method, and every kind of total. */
    @ParameterizedTest
    @MethodSource("books")
    void everySampleBookHasTheBatchsJson(Path file) throws IOException {
        assertSameAnswer(Files.readString(file), JobRequests.JSON);
    }

    @Test
    void groupsAndValueAtRiskAreTheBatchsInEveryForm() throws IOException {
        assertSameAnswer(
                Files.readString(Path.of("examples/batches/value-at-risk.json")),
                JobRequests.JSON,
                LargeRequests.NDJSON,
                JobRequests.CSV);
    }

    @Test
    void problemsWarningsAndOddTextAreTheBatchsInEveryForm() {
        String book = """
                {market:%1$s,groupBy:['desk','none'],valueAtRisk:{levels:[0.99]},
                 scenarios:[{name:'floored',volatilityShift:-1},{name:'=1+1\\n',spotShift:0.1,daysForward:400}],
                 trades:[
                  {id:'\\u0000 \\"é\\ud83d\\ude00\\n',tags:{desk:'@x'},contract:%2$s,model:%3$s,greeks:['VEGA','DELTA']},
                  {id:'other vega',contract:%2$s,model:%4$s,greeks:['VEGA'],strikeLadder:[90,110]},
                  {id:'malformed',tags:{desk:'B'},contract:%2$s,model:{type:'HESTON',rho:-70}},
                  {id:'unknown fit',contract:%2$s,model:{type:'CALIBRATED',calibrationId:'%5$s'}},
                  {id:'no hash',contract:%2$s,model:{type:'CALIBRATED',calibrationId:'\\u0000'}},
                  {id:'no quotes',contract:%2$s,model:{type:'LOCAL_VOLATILITY'}},
                  {contract:%2$s},
                  7]}""".formatted(Pricing.MARKET, CALL, Pricing.BLACK_SCHOLES, Pricing.HESTON, "0".repeat(64));

        String answer = assertSameAnswer(book, JobRequests.CSV, LargeRequests.NDJSON, JobRequests.JSON);

        assertThat(answer)
                .contains(
                        "MIXED_VEGAS",
                        "NO_SUCH_TAG",
                        "VALUE_AT_RISK_LEFT_OUT",
                        "CALIBRATION_NOT_FOUND",
                        "\"failedCount\":6");
    }

    /** The second trade's chunk cannot know of the first, which fixes the currency of the book. */
    @Test
    void theCurrencyIsTheWholeBooks() {
        String trade =
                "{id:'%s',contract:{type:'EUROPEAN',optionType:'CALL',strike:100,expiryYears:1,notional:1,currency:'%<s'},model:"
                        + Pricing.BLACK_SCHOLES + "}";
        String book =
                "{market:%s,trades:[%s,%s]}".formatted(Pricing.MARKET, trade.formatted("USD"), trade.formatted("EUR"));

        assertThat(assertSameAnswer(book, JobRequests.JSON)).contains("is EUR but the batch is in USD");
    }

    @Test
    void aBookOfManyPagesAndChunksIsAddedUpInOrder() {
        String trades = LargeRequests.entries(
                3_000,
                i -> "{id:'%d',contract:%s,model:%s}"
                        .formatted(i, QuotedMarkets.european("CALL", 50 + i / 30.0, 1), Pricing.BLACK_SCHOLES));

        assertSameAnswer(
                LargeRequests.batch(
                        trades, LargeRequests.entries(10, i -> "{name:'s%d',spotShift:%s}".formatted(i, i / 70.0))),
                JobRequests.JSON);
    }

    @Test
    void anEmptyBookHasEmptyTotals() {
        assertSameAnswer(LargeRequests.batch("", ""), JobRequests.JSON, LargeRequests.NDJSON, JobRequests.CSV);
    }

    /** A vega grid has more rows than a request may name Greeks. */
    @Test
    void earlierFitsAndLongListsOfGreeksAreReadBack() {
        String market = QuotedMarkets.wide(Pricing.HESTON, 9, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1);
        String fit = "{type:'CALIBRATED',calibrationId:%s}"
                .formatted(server.post("/v1/calibrations", "{family:'HESTON',market:" + market + "}")
                        .ok()
                        .get("calibrationId"));
        String book = """
                {market:%1$s,trades:[
                  {id:'grid',contract:%2$s,model:{type:'IMPLIED_SURFACE'},greeks:['VEGA_GRID']},
                  {id:'fit',contract:%2$s,model:%3$s}]}""".formatted(market, CALL, fit);

        JsonNode answer = Server.json(assertSameAnswer(book, JobRequests.CSV, JobRequests.JSON));

        assertThat(answer.at("/totals/failedCount").intValue()).isZero();
        assertThat(answer.at("/results/0/result/greeks").size()).isGreaterThan(2 * GreekName.values().length);
    }

    @Test
    void aJobFindsEveryFitThatAModelNames() {
        ModelSpec basket = Pricing.read("""
                {type:'BASKET',marginals:[{asset:'A',model:{type:'CALIBRATED',calibrationId:'a'}},{asset:'B',model:%s},
                  {asset:'C',model:{type:'LOCAL_STOCHASTIC',stochastic:{type:'CALIBRATED',calibrationId:'c'}}}]}""".formatted(Pricing.HESTON), ModelSpec.class);

        assertThat(basket.calibrationIds()).containsExactly("a", "c");
    }

    /** Returns the answer in the last form. */
    private String assertSameAnswer(String book, String... forms) {
        String job = JobRequests.run(server, book);
        String batch = "";
        for (String form : forms) {
            batch = JobRequests.text(server, server.posting(LargeRequests.BATCHES, book), form);
            assertThat(JobRequests.text(server, server.request(job + "/results"), form))
                    .as(form)
                    .isEqualTo(batch);
        }
        return batch;
    }
}
