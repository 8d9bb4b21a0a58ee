package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.JobClient;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Books of simulated cliquets for the fault tests, in terse JSON. */
final class CliquetBook {
    /** Of the standard book, which is about ten chunks of work: enough for a fault to strike in the middle. */
    static final int TRADES = 160;

    static final int PATHS = 32_768;

    /** Near the work limit under Heston: tens of seconds. */
    static final int SLOW_PATHS = 1 << 26;

    /** Four cheap trades. */
    static final String SMALL = of(4, index -> trade(index, Pricing.HESTON, 1024));

    private static final String FIT = "{family:'BLACK_SCHOLES',market:"
            + Pricing.MARKET.replace("spot:100", "spot:100,quotes:[{expiryYears:1,strike:100,impliedVolatility:0.2}]")
            + "}";

    private static List<String> batchAnswer;

    private CliquetBook() {}

    /** Submits the standard book. Every tenth trade names a fit that is made on this replica, and is in no other's memory. */
    static String submit(JobClient replica) {
        return replica.submit(standard(replica));
    }

    /** What a batch answers for the standard book. The first replica to be asked prices it for all the tests. */
    static synchronized List<String> batchAnswer(JobClient replica) {
        if (batchAnswer == null) {
            List<String> answer = replica.batch(standard(replica));
            assertThat(answer).hasSize(TRADES + 1).noneMatch(line -> line.contains("\"problem\""));
            batchAnswer = answer;
        }
        return batchAnswer;
    }

    /** The id of the standard book's fit, which the replica then has in its memory. */
    static String fit(JobClient replica) {
        return replica.service()
                .post("/v1/calibrations", FIT)
                .ok()
                .get("calibrationId")
                .stringValue();
    }

    private static String standard(JobClient replica) {
        String calibrated = "{type:'CALIBRATED',calibrationId:'" + fit(replica) + "'}";
        return of(TRADES, index -> trade(index, index % 10 == 9 ? calibrated : Pricing.HESTON, PATHS));
    }

    static String of(int trades, IntFunction<String> trade) {
        return "{market:" + Pricing.MARKET + ",scenarios:[{name:'up',volatilityShift:0.01}],trades:["
                + IntStream.range(0, trades).mapToObj(trade).collect(Collectors.joining(",")) + "]}";
    }

    /** Each index has its own cap, and so its own price. */
    static String trade(int index, String model, int paths) {
        return "{id:'T" + index + "',contract:{type:'CLIQUET',schedule:{type:'UNIFORM',endYears:1,periods:12},"
                + "localCap:" + (0.01 + index / 1e4) + ",globalFloor:0,notional:1},model:" + model
                + ",method:{type:'MONTE_CARLO',paths:" + paths + "}}";
    }
}
