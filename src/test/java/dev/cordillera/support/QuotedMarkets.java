package dev.cordillera.support;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Makes markets with quotes, in the terse JSON of {@link Pricing}: one asset at 100. */
public final class QuotedMarkets {
    /** Near a fit to the S&P 500 in March 2020. */
    public static final String CRISIS = "{type:'HESTON',v0:0.5,kappa:4,theta:0.09,sigma:2,rho:-0.8}";

    private QuotedMarkets() {}

    /** A model's volatilities at strikes from five deviations below the spot to two above, in {@link Pricing#MARKET}. */
    public static String wide(String model, int strikes, double... expiries) {
        return quotes(model, strikes, expiries, (years, strike, volatility) -> "impliedVolatility:" + volatility);
    }

    /** The same as bids and asks that hold the model's price, each middle being off it by up to 0.7 of the half-spread. */
    public static String withSpreads(String model, int strikes, double... expiries) {
        SplittableRandom random = new SplittableRandom(1);
        return quotes(model, strikes, expiries, (years, strike, volatility) -> {
            OptionType side = strike < 100 ? OptionType.PUT : OptionType.CALL;
            double middle = volatility * (1 + 0.007 * random.nextDouble(-1, 1));
            DoubleUnaryOperator price = each -> Math.exp(-0.03 * years)
                    * Black.price(side, 100 * Math.exp(0.02 * years), strike, each * Math.sqrt(years));
            return "optionType:'%s',bid:%s,ask:%s"
                    .formatted(side, price.applyAsDouble(0.99 * middle), price.applyAsDouble(1.01 * middle));
        });
    }

    private interface QuoteFields {
        String of(double years, double strike, double volatility);
    }

    private static String quotes(String model, int strikes, double[] expiries, QuoteFields fields) {
        DoubleBinaryOperator volatility = of(model);
        List<String> quotes = new ArrayList<>();
        for (double years : expiries) {
            double deviation = volatility.applyAsDouble(100, years) * Math.sqrt(years);
            for (int i = 0; i < strikes; i++) {
                double strike = 100 * Math.exp(deviation * (7.0 * i / (strikes - 1) - 5));
                quotes.add("{expiryYears:%s,strike:%s,%s}"
                        .formatted(years, strike, fields.of(years, strike, volatility.applyAsDouble(strike, years))));
            }
        }
        return Pricing.MARKET.replace("spot:100", "spot:100,quotes:[" + String.join(",", quotes) + "]");
    }

    public static double[] strikes(double from, double to, double step) {
        return DoubleStream.iterate(from, strike -> strike <= to, strike -> strike + step)
                .toArray();
    }

    /** A market whose volatilities are a function of strike and expiry. */
    public static String market(
            double rate, double yield, double[] strikes, DoubleBinaryOperator volatility, double... expiries) {
        String quotes = Arrays.stream(expiries)
                .boxed()
                .flatMap(years -> Arrays.stream(strikes)
                        .mapToObj(strike -> "{expiryYears:" + years + ",strike:" + strike + ",impliedVolatility:"
                                + volatility.applyAsDouble(strike, years) + "}"))
                .collect(Collectors.joining(","));
        return "{rate:%s,assets:[{name:'A',spot:100,dividendYield:%s,quotes:[%s]}]}".formatted(rate, yield, quotes);
    }

    /** A model's volatilities in {@link Pricing#MARKET}. */
    public static DoubleBinaryOperator of(String model) {
        return (strike, years) -> Pricing.price(
                        european(strike < 100 ? "PUT" : "CALL", strike, years), Pricing.MARKET, model, Pricing.AUTO)
                .analytics()
                .impliedVolatility();
    }

    public static String european(String type, double strike, double years) {
        return "{type:'EUROPEAN',optionType:'%s',strike:%s,expiryYears:%s,notional:1}".formatted(type, strike, years);
    }
}
