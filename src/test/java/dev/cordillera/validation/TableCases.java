package dev.cordillera.validation;

import dev.cordillera.support.Trades;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Heston's values from the tables in src/test/resources/reference, which separate programs wrote. Rates are zero. */
final class TableCases {
    private static final String MARKET = "{rate:0,assets:[{name:'A',spot:100}]}";

    private TableCases() {}

    static List<CaseFamily> families() {
        return List.of(
                family("Vanillas, Heston at extremes", "heston-vanillas.csv", TableCases::vanilla),
                family(
                        "Continuous variance puts, Heston",
                        "heston-continuous-variance.csv",
                        row -> known(
                                row,
                                Trades.onVariance("PUT", row[7] * row[7], Trades.continuous(row[5], row[6])),
                                row[8],
                                row[11])),
                family(
                        "Continuous volatility swaps, Heston",
                        "heston-continuous-variance.csv",
                        row -> known(
                                row,
                                Trades.volatilitySwap(row[7], Trades.continuous(row[5], row[6])),
                                row[10] - row[7],
                                row[11])),
                family(
                        "Variance puts on one or two returns, Heston",
                        "heston-discrete-variance.csv",
                        row -> known(
                                row,
                                Trades.onVariance("PUT", row[7] * row[7], Trades.uniform(row[5], row[6], (int) row[8])),
                                row[9],
                                row[10])));
    }

    private static ReferenceCase vanilla(double[] row) {
        return known(row, Trades.vanilla(row[7] < 1 ? "PUT" : "CALL", row[7], row[5], row[5] + row[6]), row[8], 2e-14);
    }

    private static ReferenceCase known(double[] row, String contract, double truth, double doubt) {
        String model = "{type:'HESTON',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}"
                .formatted(row[0], row[1], row[2], row[3], row[4]);
        return new ReferenceCase(contract, MARKET, model, truth, doubt + ReferenceCase.ROUNDING);
    }

    private static CaseFamily family(String name, String file, Function<double[], ReferenceCase> reader) {
        try (InputStream table = TableCases.class.getResourceAsStream("/reference/" + file)) {
            List<double[]> rows = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            return new CaseFamily(
                    name,
                    "table",
                    inputs -> reader.apply(rows.get(inputs.index)),
                    rows.size(),
                    List.of(StudiedMethod.FFT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
