package dev.cordillera.support;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Makes markets with quotes, in the terse JSON of {@link Pricing}: one asset at 100. */
public final class QuotedMarkets {
    private QuotedMarkets() {}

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
