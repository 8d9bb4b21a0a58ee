package dev.cordillera.support;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A stock at 100 under Buehler's model, worked out from its definition and with none of the engine's code. The rate is 4% and
 * the borrow 0.5%.
 *
 * @param dividends each one's ex-time, cash and proportion, earliest first
 */
public record DividendStock(double[]... dividends) {
    public static final double RATE = 0.04;
    private static final double CARRY = RATE - 0.005;

    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(48);

    /** Quarterly dividends that turn from cash to proportions. */
    public static final DividendStock TYPICAL = new DividendStock(
            new double[] {0.125, 1.5, 0},
            new double[] {0.375, 1.5, 0},
            new double[] {0.625, 1, 0.005},
            new double[] {0.875, 0.5, 0.01},
            new double[] {1.125, 0.5, 0.01});

    /** Over a third of the price is owed as cash, so a formula that overlooks it is far out. */
    public static final DividendStock HEAVY = new DividendStock(
            new double[] {0.25, 6, 0}, new double[] {0.5, 4, 0.03}, new double[] {0.75, 0, 0.04}, new double[] {3, 30, 0
            });

    public static final DividendStock PROPORTIONAL =
            new DividendStock(new double[] {0.25, 0, 0.03}, new double[] {0.75, 0, 0.04});

    /** Its fields in the terse JSON of {@link Pricing}. */
    public String fields() {
        return Arrays.stream(dividends)
                .map(each -> "{exYears:%s,amount:%s,proportion:%s}".formatted(each[0], each[1], each[2]))
                .collect(Collectors.joining(",", "spot:100,dividendYield:0.005,dividends:[", "]"));
    }

    public String market(String moreFields) {
        return "{rate:" + RATE + ",assets:[{name:'A'," + fields() + moreFields + "}]}";
    }

    /** Quotes of a martingale whose volatility is a function of its log strike and the expiry, as the price's own volatilities. */
    public String quotes(DoubleBinaryOperator volatility, double... expiries) {
        StringJoiner quotes = new StringJoiner(",", ",quotes:[", "]");
        for (double years : expiries) {
            double pure = forward(years) - floor(years);
            for (int i = -12; i <= 8; i++) {
                double k = 0.1 * i * Math.sqrt(years);
                double strike = price(years, Math.exp(k));
                OptionType side = k < 0 ? OptionType.PUT : OptionType.CALL;
                double premium =
                        pure * Black.price(side, 1, Math.exp(k), volatility.applyAsDouble(k, years) * Math.sqrt(years));
                double quoted = Black.impliedDeviation(side, forward(years), strike, premium)
                        .orElseThrow();
                quotes.add("{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                        .formatted(years, strike, quoted / Math.sqrt(years)));
            }
        }
        return quotes.toString();
    }

    /** The spot, grown and lowered by each dividend in turn. */
    public double forward(double years) {
        double level = 100;
        double time = 0;
        for (double[] dividend : dividends) {
            if (dividend[0] <= years + 1e-12) {
                level = level * Math.exp(CARRY * (dividend[0] - time)) * (1 - dividend[2]) - dividend[1];
                time = dividend[0];
            }
        }
        return level * Math.exp(CARRY * (years - time));
    }

    /** The price that the later dividends would take exactly to zero. */
    public double floor(double years) {
        double level = 0;
        double time = years;
        for (int i = dividends.length - 1; i >= 0 && dividends[i][0] > years + 1e-12; i--) {
            level = (level * Math.exp(-CARRY * (time - dividends[i][0])) + dividends[i][1]) / (1 - dividends[i][2]);
            time = dividends[i][0];
        }
        return level * Math.exp(-CARRY * (time - years));
    }

    public double price(double years, double martingale) {
        return (forward(years) - floor(years)) * martingale + floor(years);
    }

    /** The mean of a function of the price, when the martingale is lognormal. */
    private double mean(double volatility, double years, DoubleUnaryOperator function) {
        return lognormalMean(
                volatility * Math.sqrt(years), martingale -> function.applyAsDouble(price(years, martingale)));
    }

    /** The mean of a smooth function of a lognormal variable whose own mean is 1. */
    public static double lognormalMean(double deviation, DoubleUnaryOperator function) {
        return HERMITE.integrate(x -> function.applyAsDouble(Math.exp(deviation * (Math.sqrt(2) * x - deviation / 2))))
                / Math.sqrt(Math.PI);
    }

    /** By Itô's lemma, the total variance is twice the carry less the log return, once the falls are taken out of that. */
    public double continuousVariance(double volatility, double years, boolean adjusted) {
        double variance = 2 * (CARRY * years - mean(volatility, years, price -> Math.log(price / 100)));
        for (double[] dividend : dividends) {
            DoubleUnaryOperator fall = price -> -Math.log1p(paid(dividend[0], price) / price);
            if (dividend[0] <= years) {
                variance += 2 * mean(volatility, dividend[0], fall);
                variance +=
                        adjusted ? 0 : mean(volatility, dividend[0], price -> Math.pow(fall.applyAsDouble(price), 2));
            }
        }
        return variance;
    }

    /** What a holder receives at a time, given the price just after it. */
    public double paid(double years, double after) {
        return Arrays.stream(dividends)
                .filter(each -> Math.abs(each[0] - years) < 1e-12)
                .mapToDouble(each -> (after + each[1]) / (1 - each[2]) - after)
                .sum();
    }
}
