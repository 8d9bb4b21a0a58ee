package dev.cordillera.benchmark;

import dev.cordillera.files.chain.ChainOptions;
import dev.cordillera.files.chain.ChainReader;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.TrinomialTree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A chain of 5,000 American bids and asks on one core, past every cache: calls and puts at 100 strikes of 25 expiries, from
 * a week to two years.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class AmericanQuoteBenchmark {
    private static final int EXPIRIES = 25;
    private static final int STRIKES = 100;

    /** A skewed stock that pays every quarter. */
    private final TrinomialTree stock = TrinomialTree.skewed(0.045, 0.005, TrinomialTree.quarterly(0.5));

    private final List<String> quotes = new ArrayList<>();
    private final StringBuilder file = new StringBuilder("years,strike,type,bid,ask\n");
    private Market withoutBorrow;
    private Market withBorrow;

    /** Each call has another rate, which no cache holds. */
    private double rate = stock.rate();

    @Setup
    public void quote() {
        for (int expiry = 0; expiry < EXPIRIES; expiry++) {
            double years = 7 * (1 + expiry + Math.round(80 * Math.pow(expiry / (EXPIRIES - 1.0), 3))) / 365.0;
            for (int i = 0; i < STRIKES; i++) {
                double strike = 100 * Math.exp(0.25 * Math.sqrt(years) * (6.5 * i / STRIKES - 4));
                for (OptionType type : OptionType.values()) {
                    double price = stock.price(type, years, strike, ExerciseStyle.AMERICAN);
                    double bid = Math.max(Math.floor(99.8 * price), 1) / 100;
                    double ask = Math.ceil(100.2 * price + 0.5) / 100;
                    quotes.add("{expiryYears:%s,strike:%s,optionType:'%s',bid:%s,ask:%s,exercise:'AMERICAN'}"
                            .formatted(years, strike, type, bid, ask));
                    file.append("%s,%s,%s,%s,%s\n".formatted(years, strike, type, bid, ask));
                }
            }
        }
        withoutBorrow = Pricing.read(stock.market("", quotes), Market.class);
        withBorrow = Pricing.read(stock.market("dividendYield:" + stock.borrow() + ",", quotes), Market.class);
    }

    @Benchmark
    public QuoteSheet convert() {
        return sheet(withBorrow);
    }

    @Benchmark
    public QuoteSheet solveBorrowAndConvert() {
        return sheet(withoutBorrow);
    }

    @Benchmark
    public QuoteSheet readFileAndConvert() {
        rate = Math.nextUp(rate);
        ChainOptions options = Pricing.read(
                "{valuationDate:'2026-06-12',spot:100,exercise:'AMERICAN',rate:" + rate + "}", ChainOptions.class);
        return sheet(ChainReader.read(file.toString().getBytes(StandardCharsets.UTF_8), options)
                .market());
    }

    private QuoteSheet sheet(Market market) {
        rate = Math.nextUp(rate);
        return QuoteSheet.of(MarketState.of(new Market(market.valuationDate(), null, rate, null, market.assets(), null))
                .underlying(null, ""));
    }
}
