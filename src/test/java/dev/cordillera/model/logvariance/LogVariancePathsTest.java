package dev.cordillera.model.logvariance;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.pricing.Estimate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogVariancePathsTest {
    static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100}]}";
    static final String SCOTT = "{type:'LOG_OU',v0:0.0394,kappa:1.786,theta:0.0693,sigma:2.19,rho:-0.84}";
    static final String BERGOMI = "{type:'BERGOMI',kappa:2,sigma:2,rho:-0.7,"
            + "forwardVariances:[{endYears:0.27,variance:0.04},{endYears:0.6,variance:0.07}]}";
    static final String HULL_WHITE = "{type:'HULL_WHITE',v0:0.04,mu:0.3,sigma:1,rho:-0.5}";
    static final String SABR = "{type:'SABR',alpha:0.2,beta:1,nu:0.5,rho:-0.5}";
    static final String PLAIN = "{type:'MONTE_CARLO',controlVariates:false,paths:32768}";

    static String european(String type, double strike, double years) {
        return "{type:'EUROPEAN',optionType:'" + type + "',notional:1,strike:" + strike + ",expiryYears:" + years + "}";
    }

    /** Pays realised variance itself, less a negligible strike. */
    static String swap(String schedule) {
        return "{type:'VARIANCE_SWAP',varianceStrike:1e-12,varianceNotional:1e-4,schedule:" + schedule + "}";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type:'LOG_OU',v0:0.0625,kappa:30,theta:0.0625,sigma:0,rho:-0.9}",
                "{type:'BERGOMI',kappa:3,sigma:0,rho:1,"
                        + "forwardVariances:[{endYears:0.3,variance:0.15},{endYears:1,variance:0.025}]}",
                "{type:'HULL_WHITE',v0:0.0625,mu:0,sigma:0,rho:0.4}",
                "{type:'SABR',alpha:0.25,beta:1,nu:0,rho:-1}",
                "{type:'SABR',alpha:0.25,beta:0.9999999,nu:0,rho:0}"
            })
    void certainVarianceIsBlackScholes(String model) {
        String call = european("CALL", 110, 1);
        assertAgrees(price(call, MARKET, model, AUTO).presentValue(), value(call, MARKET, BLACK_SCHOLES), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {SCOTT, BERGOMI, HULL_WHITE, SABR, "{type:'SABR',alpha:6,beta:0.3,nu:0.6,rho:-0.5}"})
    void thePriceIsAMartingale(String model) {
        Estimate call = price(european("CALL", 1e-9, 2), NO_RATES, model, PLAIN).presentValue();
        assertAgrees(call, 100, 0.1);
    }

    /** With nu 0 this is Cox's model with absorption; references from scipy's noncentral chi-square. */
    @ParameterizedTest
    @CsvSource({"0, 40, 4.071995, 27.796201", "0.3, 10, 2.596757, 27.799744", "0.8, 1, 0.823700, 28.199126"})
    void sabrWithoutVolatilityOfVolatilityIsCev(double beta, double alpha, double lowPut, double highPut) {
        String model = "{type:'SABR',nu:0,rho:-0.4,alpha:" + alpha + ",beta:" + beta + "}";
        assertAgrees(price(european("PUT", 30, 3), MARKET, model, AUTO).presentValue(), lowPut, 0.01);
        assertAgrees(price(european("PUT", 110, 3), MARKET, model, AUTO).presentValue(), highPut, 0.01);
    }

    /** References from 400,000 paths of 800 plain Euler steps in numpy, good to 0.03. Nine percent are absorbed. */
    @ParameterizedTest
    @CsvSource({"50, 6.291", "100, 21.083", "150, 54.581"})
    void sabrAgreesWithAFineEulerScheme(double strike, double put) {
        String model = "{type:'SABR',alpha:2.5,beta:0.5,nu:0.5,rho:-0.6}";
        Estimate found = price(european("PUT", strike, 5), NO_RATES, model, "{type:'AUTO',tolerance:0.025}")
                .presentValue();
        assertThat(found.value()).isCloseTo(put, within(0.09));
    }

    @Test
    void bergomiReturnsItsCurveWhenStepsStraddleItsKnots() {
        String swap = swap("{type:'CONTINUOUS',startYears:0.1,endYears:1.1}");
        double curve = 0.17 * 0.04 + 0.83 * 0.07;
        assertThat(value(swap, NO_RATES, BERGOMI)).isCloseTo(curve, within(1e-11));
        for (String scheme : List.of("ACCURATE", "EULER")) {
            String coarse =
                    "{type:'MONTE_CARLO',controlVariates:false,paths:65536,stepsPerYear:4,scheme:'" + scheme + "'}";
            assertAgrees(price(swap, NO_RATES, BERGOMI, coarse).presentValue(), curve, 5e-5);
        }
    }

    /** Two long periods, so that convexity and correlation add several percent to the continuous variance. */
    @ParameterizedTest
    @ValueSource(strings = {SCOTT, BERGOMI, "{type:'HULL_WHITE',v0:0.09,mu:0.3,sigma:0.6,rho:-0.9}"})
    void squaredReturnsAgreeWithSimulation(String model) {
        String swap = swap("{type:'UNIFORM',startYears:0.2,endYears:1.2,periods:2}");
        double exact = price(swap, MARKET, model, "{type:'CLOSED_FORM'}")
                .presentValue()
                .value();
        assertAgrees(
                price(swap, MARKET, model, PLAIN.replace("32768", "131072")).presentValue(), exact, 0.004 * exact);
    }

    /** Buenos Aires Table 5.1, whose unit is 1e4 times the sum of squares. Its figures are good to 0.7%. */
    @ParameterizedTest
    @CsvSource({
        "10, 0.001, 15.869, 50.46, 2.788, 0.810",
        "10, 1,     15.876, 54.27, 2.876, 0.854",
        "50, 0.001, 79.379, 253.0, 6.301, 1.553",
        "50, 1,     79.352, 704.5, 10.211, 3.049"
    })
    void eulerReproducesTheThesis(int days, double sigma, double mean, double variance, double atMean, double above) {
        assertThat(thesisCall(days, sigma, 1e-6)).isCloseTo(mean, withinPercentage(0.1));
        assertThat(thesisCall(days, sigma, mean)).isCloseTo(atMean, withinPercentage(0.7));
        assertThat(thesisCall(days, sigma, mean + Math.sqrt(variance))).isCloseTo(above, withinPercentage(1));
    }

    private static double thesisCall(int days, double sigma, double strike) {
        double years = days / 252.0;
        String call = "{type:'VARIANCE_OPTION',optionType:'CALL',varianceNotional:" + years + ",varianceStrike:"
                + strike / 1e4 / years + ",schedule:{type:'UNIFORM',periods:" + days + ",endYears:" + years + "}}";
        String model = "{type:'HULL_WHITE',v0:0.04,mu:0,rho:0,sigma:" + sigma + "}";
        String euler =
                "{type:'MONTE_CARLO',scheme:'EULER',stepsPerYear:252,paths:" + (strike < 1 ? 32768 : 262144) + "}";
        double discounted = price(call, "{rate:0.05,assets:[{name:'A',spot:100}]}", model, euler)
                .presentValue()
                .value();
        return discounted * Math.exp(0.05 * years);
    }
}
