package dev.cordillera.validation;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.support.DividendStock;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Contracts on a stock with random cash and proportional dividends, whose martingale is lognormal. */
final class DividendCases {
    private DividendCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Variance swaps and forward starts through dividends, Black-Scholes",
                        "integral",
                        inputs -> inputs.oneIn(3) ? forwardStart(inputs) : swap(inputs, false),
                        StudiedMethod.SOBOL),
                new CaseFamily(
                        "Variance swaps through dividends, on quotes",
                        "integral",
                        inputs -> swap(inputs, true),
                        StudiedMethod.REPLICATION));
    }

    /** Up to four dividends on observations, and one after them that is up to 30% of the price. */
    private static DividendStock stock(TrialInputs inputs, double years, int periods) {
        double size = inputs.spread(0.2, 4);
        DoubleStream exYears = IntStream.range(0, inputs.integer(1, 4))
                .map(i -> inputs.integer(1, periods))
                .distinct()
                .sorted()
                .mapToDouble(period -> period == periods ? years : years * period / periods);
        return new DividendStock(Stream.concat(
                        exYears.mapToObj(
                                time -> new double[] {time, size, inputs.oneIn(3) ? inputs.uniform(0, 0.03) : 0}),
                        Stream.of(new double[] {years + 1, inputs.spread(0.3, 30), 0}))
                .toArray(double[][]::new));
    }

    private static ReferenceCase swap(TrialInputs inputs, boolean quoted) {
        double years = inputs.spread(0.2, 2);
        double volatility = inputs.uniform(0.15, 0.6);
        int periods = (int) inputs.spread(4, 130);
        boolean adjusted = inputs.oneIn(2);
        boolean continuous = inputs.oneIn(3);
        DividendStock stock = stock(inputs, years, periods);
        double total = continuous
                ? stock.continuousVariance(volatility, years, adjusted)
                : IntStream.range(0, periods)
                        .mapToDouble(i ->
                                meanSquare(stock, volatility, years * i / periods, years * (i + 1) / periods, adjusted))
                        .sum();
        return new ReferenceCase(
                "{type:'VARIANCE_SWAP',varianceStrike:0,varianceNotional:1e-4,adjustForDividends:%s,schedule:{endYears:%s,%s}}"
                        .formatted(
                                adjusted,
                                years,
                                continuous ? "type:'CONTINUOUS'" : "type:'UNIFORM',periods:" + periods),
                stock.market(quoted ? stock.quotes((k, expiry) -> volatility, years / 3, years) : ""),
                quoted ? "{type:'IMPLIED_SURFACE'}" : "{type:'BLACK_SCHOLES',volatility:" + volatility + "}",
                Math.exp(-DividendStock.RATE * years) * total / years,
                ReferenceCase.QUADRATURE);
    }

    private static double meanSquare(DividendStock stock, double volatility, double from, double to, boolean adjusted) {
        return DividendStock.lognormalMean(volatility * Math.sqrt(from), first -> {
            double previous = stock.price(from, first);
            return DividendStock.lognormalMean(volatility * Math.sqrt(to - from), ratio -> {
                double price = stock.price(to, first * ratio);
                double base = previous - (adjusted ? stock.paid(to, price) : 0);
                // The return is undefined at the outermost nodes, whose weights are below rounding.
                return base > 0 ? Math.pow(Math.log(price / base), 2) : 0;
            });
        });
    }

    /** Given the price at the start, it is Black's call on the pure price. */
    private static ReferenceCase forwardStart(TrialInputs inputs) {
        double expiry = inputs.spread(0.2, 3);
        double start = expiry * inputs.uniform(0.1, 0.9);
        double volatility = inputs.uniform(0.15, 0.6);
        double deviation = volatility * Math.sqrt(expiry - start);
        double strike = Math.exp(deviation * inputs.uniform(-1, 1));
        DividendStock stock = stock(inputs, expiry, 12);
        double mean = DividendStock.lognormalMean(volatility * Math.sqrt(start), first -> {
            double level = stock.price(start, first);
            double floor = stock.floor(expiry);
            return Black.price(OptionType.CALL, stock.price(expiry, first) - floor, strike * level - floor, deviation)
                    / level;
        });
        return new ReferenceCase(
                "{type:'FORWARD_START',optionType:'CALL',strike:%s,startYears:%s,expiryYears:%s,notional:1}"
                        .formatted(strike, start, expiry),
                stock.market(""),
                "{type:'BLACK_SCHOLES',volatility:" + volatility + "}",
                Math.exp(-DividendStock.RATE * expiry) * mean,
                ReferenceCase.QUADRATURE);
    }
}
