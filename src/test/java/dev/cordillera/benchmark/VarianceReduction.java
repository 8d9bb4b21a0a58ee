package dev.cordillera.benchmark;

import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.VarianceTrades.simulation;
import static dev.cordillera.support.VarianceTrades.varianceOption;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.VarianceTrades;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Prints the tables of docs/methods/variance-reduction.md: the variance reduction on the cases of the Buenos Aires
 * thesis, and the bias of Drimus's conditional schemes. Nothing is timed, so every machine prints the same.
 */
public final class VarianceReduction {
    private static final int SEEDS = 16;
    private static final String MARKET = "{rate:0.05,assets:[{name:'A',spot:100}]}";

    /**
     * A model and a number of daily returns.
     *
     * @param mean of the unannualised sum of squares, times 1e4
     * @param variance of the same
     */
    private record ThesisCase(String name, String model, int returns, double mean, double variance) {}

    private VarianceReduction() {}

    public static void main(String[] arguments) {
        System.out.println("| Model | Call | Thesis, stratified | `STRATIFIED` | Thesis, quadrature | `QUADRATURE`"
                + " | `SOBOL` | `SOBOL` with controls | `STRATIFIED` with controls |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        rows(rho -> hullWhite(10, 0.1, rho, 15.87, 50.5), 51, 625, 25, 225, 64, 178, 33, 100);
        rows(rho -> hullWhite(10, 1, rho, 15.876, 54.27), 31, 51, 18, 25, 51, 31, 6, 6);
        rows(rho -> hullWhite(50, 0.1, rho, 79.37, 256), 81, 324, 20, 100, 81, 127, 20, 20);
        rows(rho -> hullWhite(50, 1, rho, 79.352, 704.5), 44, 44, 11, 25, 11, 11, 4, 4);
        rows(rho -> heston(10, 0.2, 42.855, 209.09), 41, 41, 25, 25);
        rows(rho -> heston(20, 0.001, 39.841, 160.34), 16, 64, 16, 25);
        conditionalBiases();
    }

    private static ThesisCase hullWhite(int returns, double sigma, double rho, double mean, double variance) {
        return new ThesisCase(
                "Hull-White, n " + returns + ", sigma " + sigma + ", rho " + rho,
                "{type:'HULL_WHITE',v0:0.04,mu:0,sigma:" + sigma + ",rho:" + rho + "}",
                returns,
                mean,
                variance);
    }

    private static ThesisCase heston(int kappa, double sigma, double mean, double variance) {
        return new ThesisCase(
                "Heston, n 20, kappa " + kappa + ", sigma " + sigma,
                "{type:'HESTON',v0:0.06,theta:0.04,rho:0,kappa:" + kappa + ",sigma:" + sigma + "}",
                20,
                mean,
                variance);
    }

    /**
     * Prints a row for each pair of the thesis's figures.
     *
     * @param printed stratified, then quadrature: at the money, out of it, and at the money with rho 0.25 and 0.75
     */
    private static void rows(DoubleFunction<ThesisCase> settings, int... printed) {
        double[] correlations = {0, 0, 0.25, 0.75};
        for (int row = 0; row < printed.length / 2; row++) {
            ThesisCase setting = settings.apply(correlations[row]);
            double years = setting.returns() / 252.0;
            double strike = setting.mean() + (row == 1 ? Math.sqrt(setting.variance()) : 0);
            String call =
                    varianceOption("CALL", Math.sqrt(1e-4 * strike / years), uniform(0, years, setting.returns()));
            double plain = variance(call, setting, "PSEUDO_RANDOM", false);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %d | %s | %d | %s | %s | %s | %s |%n",
                    setting.name(),
                    row == 1 ? "OTM" : "ATM",
                    printed[2 * row],
                    twoDigits(plain / variance(call, setting, "STRATIFIED", false)),
                    printed[2 * row + 1],
                    twoDigits(plain / variance(call, setting, "QUADRATURE", false)),
                    twoDigits(plain / variance(call, setting, "SOBOL", false)),
                    twoDigits(plain / variance(call, setting, "SOBOL", true)),
                    twoDigits(plain / variance(call, setting, "STRATIFIED", true)));
        }
    }

    private static double variance(String call, ThesisCase setting, String sampling, boolean controls) {
        String options = "paths:8192,scheme:'EULER',stepsPerYear:252,sampling:'%s',controlVariates:%s,seed:"
                .formatted(sampling, controls);
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Pricing.price(call, MARKET, setting.model(), simulation(options + seed)))
                .mapToDouble(price -> price.presentValue().samplingError())
                .map(error -> error * error)
                .average()
                .orElseThrow();
    }

    private static String twoDigits(double value) {
        return new BigDecimal(value).round(new MathContext(2)).toPlainString();
    }

    private static void conditionalBiases() {
        System.out.println(
                "\n| Returns | Option | `NORMAL` | `SIMPLIFIED_NORMAL` | `BLACK_SCHOLES` | Largest `errorEstimate` |");
        System.out.println("|---|---|---|---|---|---|");
        for (int returns : new int[] {5, 21, 63, 252}) {
            for (double strike : new double[] {0.15, 0.1865, 0.23}) {
                String type = strike < 0.18 ? "PUT" : "CALL";
                String option = varianceOption(type, strike, uniform(0, returns / 252.0, returns));
                double exact = drimus(option, "{type:'FFT'}").value();
                StringBuilder row =
                        new StringBuilder("| " + returns + " | " + type.toLowerCase(Locale.ROOT) + " at " + strike);
                double error = 0;
                for (String scheme : List.of("NORMAL", "SIMPLIFIED_NORMAL", "BLACK_SCHOLES")) {
                    Estimate found = drimus(option, simulation("paths:32768,conditioning:'" + scheme + "'"));
                    row.append(String.format(Locale.ROOT, " | %+.1f%%", 100 * (found.value() / exact - 1)));
                    error = Math.max(error, found.error());
                }
                System.out.printf(Locale.ROOT, "%s | %.2f%% |%n", row, 100 * error / exact);
            }
        }
    }

    private static Estimate drimus(String option, String method) {
        return Pricing.price(option, VarianceTrades.FLAT, Pricing.HESTON, method)
                .presentValue();
    }
}
