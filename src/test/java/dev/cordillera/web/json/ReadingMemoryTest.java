package dev.cordillera.web.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.Failure;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.service.Overloaded;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.web.CalibrationRequest;
import dev.cordillera.web.batch.BatchRequest;
import dev.cordillera.web.batch.BatchTrade;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JavaType;

/** What a body takes in memory is counted while it is read. */
class ReadingMemoryTest {
    private final StrictJsonReader reader = new StrictJsonReader(64 << 20, (union, type) -> Optional.empty());

    @Test
    void everyListAndMapOfARequestHasALimit() {
        Set<String> fields = new TreeSet<>();
        Set<JavaType> seen = new HashSet<>();
        Stream.of(BatchRequest.class, CalibrationRequest.class, PortfolioRequest.class)
                .forEach(request -> collectContainers(WireField.resolve(request), seen, fields));

        assertThat(fields).contains("trades", "thetaSteps", "cashFlows");
        assertThat(fields)
                .filteredOn(field -> CollectionSizeLimits.of(field) == CollectionSizeLimits.NONE)
                .isEmpty();
    }

    private static void collectContainers(JavaType type, Set<JavaType> seen, Set<String> fields) {
        Class<?> raw = type.getRawClass();
        if (!seen.add(type)) {
            return;
        }
        type.getBindings().getTypeParameters().forEach(content -> collectContainers(content, seen, fields));
        if (raw.isRecord() && raw != IsolatedEntry.class) {
            for (WireField field : WireField.of(type)) {
                if (field.type().isContainerType()) {
                    fields.add(field.name());
                }
                collectContainers(field.type(), seen, fields);
            }
        } else if (TaggedUnionMember.class.isAssignableFrom(raw)) {
            TaggedUnionMember.members(raw)
                    .forEach(member -> collectContainers(WireField.resolve(member), seen, fields));
        }
    }

    /** The body has no end, which a reader that went on would report instead. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'trades':[ | {} | 100000 | /trades",
                "{'scenarios':[ | {'name':'s'} | 5000 | /scenarios",
                "{'market':{'assets':[{'fixings':[ | {'fixingYears':-1,'price':1} | 20000 | /market/assets/0/fixings"
            })
    void readingStopsAtTheFirstEntryOverTheLimit(String start, String entry, int limit, String pointer) {
        String endless = (start + (entry + ",").repeat(limit + 10)).replace('\'', '"');

        assertThatThrownBy(() -> read(endless, bytes -> {}))
                .hasMessageContaining("at most " + limit + " entries")
                .isInstanceOfSatisfying(
                        Failure.class, refusal -> assertThat(refusal.pointer()).isEqualTo(pointer));
    }

    @Test
    void aTradeWithAListOverItsLimitFailsAloneAndIsNotKept() {
        String trades = "{\"strikeLadder\":[" + "1,".repeat(500_000)
                + "1],\"model\":{\"id\":\"inner\"},\"id\":\"long\"},[{}],{\"id\":\"next\"}";

        BatchRequest batch = read(LargeRequests.batch(trades, ""), refusingAbove(100_000));

        assertThat(batch.trades()).extracting(IsolatedEntry::id).containsExactly("long", null, "next");
        assertThat(batch.trades().get(0).refusal().orElseThrow().pointer()).isEqualTo("/strikeLadder");
    }

    @Test
    void unionsWithinUnionsAreReadWithTheirTypesLast() {
        String trade = "{id:'a',contract:%s,model:%s}";
        String call = QuotedMarkets.european("CALL", 100, 1);
        String first = "{type:'BASKET',marginals:[{asset:'A',model:{type:'BLACK_SCHOLES',volatility:0.2}}]}";
        String last = "{marginals:[{asset:'A',model:{volatility:0.2,type:'BLACK_SCHOLES'}}],type:'BASKET'}";

        assertThat(onlyTrade(trade.formatted(call, last))).isEqualTo(onlyTrade(trade.formatted(call, first)));
    }

    private BatchTrade onlyTrade(String terse) {
        String batch = LargeRequests.batch(Server.json(terse).toString(), "");
        return read(batch, bytes -> {}).trades().get(0).get();
    }

    /** Each body is under 100 KB, and takes over a megabyte. */
    @Test
    void refusalsAndFieldsThatWaitForTheirTypeCountAgainstTheWholeBody() {
        for (String trades :
                new String[] {"{},".repeat(10_000) + "{}", "{\"model\":{\"x\":[" + "1,".repeat(40_000) + "1]}}"}) {
            assertThatThrownBy(() -> read(LargeRequests.batch(trades, ""), refusingAbove(1_000_000)))
                    .isInstanceOf(Overloaded.class);
        }
    }

    private static LongConsumer refusingAbove(long most) {
        return bytes -> {
            if (bytes > most) {
                throw new Overloaded("full", 1);
            }
        };
    }

    private BatchRequest read(String json, LongConsumer heapBytes) {
        return (BatchRequest) reader.read(
                new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), -1, BatchRequest.class, heapBytes);
    }
}
