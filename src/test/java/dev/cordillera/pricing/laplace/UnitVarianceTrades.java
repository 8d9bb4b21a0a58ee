package dev.cordillera.pricing.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Variance and volatility trades that pay one unit of currency for each unit of variance or volatility. */
final class UnitVarianceTrades {
    static final String FLAT = "{rate:0,assets:[{name:'A',spot:100}]}";
    static final String FFT = "{type:'FFT'}";
    static final String THREE_HALVES =
            "{type:'THREE_HALVES',v0:0.060025,kappa:22.84,theta:0.21799561,sigma:8.56,rho:-0.99}";
    static final String BATES =
            "{type:'BATES',v0:0.03,kappa:2,theta:0.04,sigma:0.5,rho:-0.7,jumpIntensity:0.8,jumpMean:-0.08,jumpVolatility:0.1}";
    static final String STEPPED =
            "{type:'HESTON',v0:0.03,kappa:3,theta:0.02,sigma:0.5,rho:-0.7,thetaSteps:[{startYears:0.1,theta:0.08},{startYears:0.4,theta:0.04}]}";

    /** Ten daily returns are fixed, and the spot has moved 1.5% in the 0.4 of a day since. */
    static final String SEASONED_MARKET = IntStream.rangeClosed(0, 10)
            .mapToObj(day -> "{fixingYears:" + (day - 10.4) / 252 + ",price:" + (100 + 1.2 * (day % 2)) + "}")
            .collect(Collectors.joining(",", "{rate:0.03,assets:[{name:'A',spot:101.5,fixings:[", "]}]}"));

    private UnitVarianceTrades() {}

    static String continuous(double start, double end) {
        return "{type:'CONTINUOUS',startYears:" + start + ",endYears:" + end + "}";
    }

    static String uniform(double start, double end, int periods) {
        return "{type:'UNIFORM',startYears:" + start + ",endYears:" + end + ",periods:" + periods + "}";
    }

    static String seasoned(int days) {
        return uniform(-10.4 / 252, (days - 10.4) / 252, days);
    }

    static String varianceOption(String type, double variance, String schedule) {
        return "{type:'VARIANCE_OPTION',optionType:'" + type + "',varianceNotional:1e-4,varianceStrike:" + variance
                + ",schedule:" + schedule + "}";
    }

    static String varianceSwap(double variance, String terms, String schedule) {
        return "{type:'VARIANCE_SWAP',varianceNotional:1e-4,varianceStrike:" + variance + terms + ",schedule:"
                + schedule + "}";
    }

    static String volatilityOption(String type, double volatility, String schedule) {
        return "{type:'VOLATILITY_OPTION',optionType:'" + type + "',vegaNotional:0.01,volatilityStrike:" + volatility
                + ",schedule:" + schedule + "}";
    }

    static String volatilitySwap(double volatility, String terms, String schedule) {
        return "{type:'VOLATILITY_SWAP',vegaNotional:0.01,volatilityStrike:" + volatility + terms + ",schedule:"
                + schedule + "}";
    }

    static String heston(double... p) {
        return "{type:'HESTON',v0:" + p[0] + ",kappa:" + p[1] + ",theta:" + p[2] + ",sigma:" + p[3] + ",rho:" + p[4]
                + "}";
    }

    static Estimate transform(String contract, String market, String model) {
        return Pricing.price(contract, market, model, FFT).presentValue();
    }

    /** The rows of a table written by {@code reference/heston-variance.py}. */
    static List<double[]> table(String name) throws IOException {
        try (InputStream in = UnitVarianceTrades.class.getResourceAsStream("/reference/" + name + ".csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    /** Checks the transform against a simulation, and that the error of each is under a fraction of the price. */
    static void assertAgreesWithSimulation(String contract, String market, String model, double share) {
        Estimate exact = transform(contract, market, model);
        Estimate simulated = Pricing.price(contract, market, model, "{type:'MONTE_CARLO',paths:8192}")
                .presentValue();
        assertThat(simulated.error()).as(contract + model).isLessThan(share * Math.abs(exact.value()));
        assertThat(exact.error()).as(contract + model).isLessThan(share * Math.abs(exact.value()));
        assertThat(exact.value())
                .as(contract + model)
                .isCloseTo(simulated.value(), within(4 * (simulated.error() + exact.error())));
    }
}
