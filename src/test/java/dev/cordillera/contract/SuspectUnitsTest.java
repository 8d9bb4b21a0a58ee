package dev.cordillera.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspectUnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            100  | SWAP,corridor:{lower:0.7}                       | corridor/lower        | write 70
            6800 | SWAP,corridor:{lower:0,upper:110}               | corridor/upper        | write 7480
            6800 | SWAP,initialLevel:100                           | initialLevel          | write 6800
            100  | type:'VARIANCE_SWAP',varianceStrike:20,vegaNotional:1,YEAR | varianceStrike | 447%
            100  | type:'EUROPEAN',CALL,strike:1.05                | strike                | write 105
            12   | type:'FORWARD_START',CALL,startYears:0.5,strike:12 | strike             | divide it
            100  | type:'CLIQUET',NOTE,localCap:2                  | localCap              | write 0.02
            100  | type:'CLIQUET',NOTE,globalFloor:-10             | globalFloor           | write -0.1
            100  | type:'REVERSE_CLIQUET',NOTE,coupon:15           | coupon                | write 0.15
            100  | type:'NAPOLEON',NOTE,coupon:8                   | coupon                | write 0.08
            100  | type:'SWING_CLIQUET',NOTE,strike:5              | strike                | write 0.05
            100  | type:'EVEREST',NOTE,coupon:5                    | coupon                | write 0.05
            100  | type:'EVEREST',NOTE,initialLevels:[{asset:'A',level:1}] | initialLevels/0/level | write 100
            12   | type:'ATLAS',NOTE,strike:12                     | strike                | divide it
            12   | type:'ANNAPURNA',NOTE,strike:1,lowerBarrier:8.4 | lowerBarrier          | write 0.7
            100  | type:'ALTIPLANO',NOTE,strike:1,upperBarrier:0.6 | upperBarrier          | write 1.6
            12   | type:'ALTIPLANO',NOTE,strike:1,upperBarrier:18  | upperBarrier          | divide it
            100  | type:'HIMALAYA',NOTE,aggregation:'SUM',localCap:20 | localCap           | write 0.2
            5000 | SWAP,initialLevel:0.8                           | initialLevel          | write 4000
            900  | SWAP,initialLevel:9000                          | initialLevel          | splits
            100  | SWAP,corridor:{upper:11000}                     | corridor/upper        | check its unit
            100  | type:'EUROPEAN',CALL,strike:10                  | strike                | check its unit
            100  | type:'EUROPEAN',optionType:'PUT',expiryYears:0,notional:1,strike:90,finalLevel:950 | finalLevel | unit
            100  | type:'FORWARD_START',CALL,startYears:0,strike:1,initialLevel:7 | initialLevel | check its unit
            100  | type:'FORWARD_START',CALL,startYears:0.5,strike:0.05 | strike           | add 1
            100  | type:'ATLAS',NOTE,strike:1,initialLevels:[{asset:'A',level:1234}] | initialLevels/0/level | unit
            100  | type:'ANNAPURNA',NOTE,strike:1,lowerBarrier:0.007 | lowerBarrier        | write 0.9
            100  | type:'HIMALAYA',ENDED,initialLevels:[{asset:'A',level:90}],finalLevels:[{asset:'A',level:9}] | finalLevels/0/level | unit
            100  | type:'HIMALAYA',ENDED,locked:[{asset:'A',performance:0.12}] | locked/0/performance | add 1
            100  | SWAP,capMultiple:1                              | capMultiple           | never be positive
            100  | type:'CLIQUET',NOTE,globalCap:-0.1              | globalCap             | never be positive
            100  | type:'CLIQUET',NOTE,localCap:-0.05,coupon:0.04  | localCap              | never be positive
            100  | type:'SWING_CLIQUET',NOTE,strike:0.05,globalCap:-0.2 | globalCap        | never be positive
            100  | type:'HIMALAYA',NOTE,aggregation:'SUM',localCap:-0.1 | localCap         | never be positive
            """)
    void aLikelySlipIsNamedWithItsCure(double spot, String terms, String field, String cure) {
        assertThat(warnings("spot:" + spot, terms)).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("SUSPECT_UNIT");
            assertThat(warning.message())
                    .startsWith("/contract/" + field + " is ")
                    .contains(cure);
        });
    }

    @Test
    void aLadderIsInDoubtOnlyIfNoStrikeIsNearTheSpot() {
        String call = "{type:'EUROPEAN',optionType:'CALL',strike:100,expiryYears:1,notional:1}";
        PricedTrade price = Pricing.price(call, Pricing.MARKET, Pricing.BLACK_SCHOLES, Pricing.AUTO);

        assertThat(price.ladderWarnings(List.of(1.0, 100.0, 1000.0))).isEmpty();
        assertThat(price.ladderWarnings(List.of())).isEmpty();
        assertThat(price.ladderWarnings(List.of(0.9, 1.0, 1.1)))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("/strikeLadder/0 is 0.9")
                .endsWith("write 90");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spot:100  | SWAP,corridor:{lower:70,upper:110}
            spot:0.9  | SWAP,corridor:{lower:0.7,upper:1.1}
            spot:100  | SWAP,corridor:{lower:0,upper:450}
            spot:900,fixings:[{fixingYears:-9,price:61}] | type:'EVEREST',notional:1,\
            schedule:{type:'LISTED',years:[-9,1]},initialLevels:[{asset:'A',level:60}]
            spot:100  | SWAP,capMultiple:2.5
            spot:100  | type:'CLIQUET',NOTE,localCap:0,coupon:0.3
            spot:100  | type:'CLIQUET',NOTE,localCap:-0.01,globalFloor:0.02
            spot:100  | type:'EUROPEAN',CALL,strike:0
            spot:100  | type:'EUROPEAN',CALL,strike:25
            spot:100  | type:'CLIQUET',NOTE,localFloor:-1,localCap:0.08,globalFloor:0.16
            spot:100  | type:'ALTIPLANO',NOTE,strike:1,coupon:2,lowerBarrier:0.6,upperBarrier:1.6
            spot:10,splits:[{exDate:'2026-03-02',ratio:10}] | type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,\
            schedule:{type:'UNIFORM',startYears:-0.1,endYears:1,periods:1},initialLevel:100,corridor:{upper:110}
            """)
    void ordinaryTermsPassInSilence(String asset, String terms) {
        assertThat(warnings(asset, terms)).isEmpty();
    }

    private static List<Warning> warnings(String asset, String terms) {
        String json = terms.replaceFirst("^SWAP", "type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,YEAR")
                .replace("CALL", "optionType:'CALL',expiryYears:1,notional:1")
                .replace("ENDED", "notional:1,aggregation:'SUM',schedule:{type:'LISTED',years:[-1,0]}")
                .replace("NOTE", "notional:1,YEAR")
                .replace("YEAR", "schedule:{type:'UNIFORM',endYears:1,periods:1}");
        PayoffContract contract = Pricing.read("{" + json + "}", PayoffContract.class);
        String market = "{valuationDate:'2026-03-05',rate:0,assets:[{name:'A'," + asset + "}]}";
        MarketState state = Pricing.market(market);
        return InputWarnings.of(contract, state, List.of());
    }
}
