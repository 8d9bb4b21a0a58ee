package dev.cordillera.validation;

import dev.cordillera.support.Trades;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** VIX contracts and options on forward swaps, from the table that src/test/resources/reference/forward-variance.py writes. */
final class ForwardVarianceCases {
    /** The doubt in the table, as a fraction of the mean. */
    private static final double DOUBT = 1e-10;

    private ForwardVarianceCases() {}

    static List<CaseFamily> families() {
        List<TableRow> rows = table();
        return List.of(
                family(
                        "VIX futures and options, five models, crisis included",
                        rows,
                        row -> row.index,
                        StudiedMethod.CLOSED_FORM),
                family(
                        "Options on forward swaps, five models, crisis included",
                        rows,
                        row -> !row.index && !row.simulated(),
                        StudiedMethod.CLOSED_FORM),
                family(
                        "Options on forward swaps, forward variance with jumps",
                        rows,
                        TableRow::simulated,
                        StudiedMethod.SOBOL));
    }

    private static CaseFamily family(String name, List<TableRow> rows, Predicate<TableRow> kind, StudiedMethod method) {
        List<TableRow> chosen = rows.stream().filter(kind).toList();
        return new CaseFamily(
                name, "table", inputs -> chosen.get(inputs.index).trade(inputs), chosen.size(), List.of(method));
    }

    private static List<TableRow> table() {
        try (InputStream table = ForwardVarianceCases.class.getResourceAsStream("/reference/forward-variance.csv")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> TableRow.of(line.split("\\|", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record TableRow(
            boolean index,
            double expiry,
            double start,
            double end,
            double strike,
            double mean,
            double call,
            String model) {
        static TableRow of(String[] cells) {
            double[] numbers =
                    Arrays.stream(cells, 2, 8).mapToDouble(Double::parseDouble).toArray();
            return new TableRow(
                    cells[0].equals("VIX"),
                    numbers[0],
                    numbers[1],
                    numbers[2],
                    numbers[3],
                    numbers[4],
                    numbers[5],
                    cells[8]);
        }

        boolean simulated() {
            return model.contains("FORWARD_VARIANCE");
        }

        ReferenceCase trade(TrialInputs inputs) {
            if (index && inputs.oneIn(3)) {
                String future = "{type:'VIX_FUTURE',notional:1,strike:%s,expiryYears:%s}".formatted(strike, expiry);
                return new ReferenceCase(future, inputs.market(), model, mean - strike, DOUBT * mean);
            }
            String type = inputs.oneOf("CALL", "PUT");
            String option = index
                    ? "{type:'VIX_OPTION',notional:1,optionType:'%s',strike:%s,expiryYears:%s}"
                            .formatted(type, strike, expiry)
                    : Trades.with(
                            Trades.onVariance(type, strike, Trades.continuous(start, end)), "exerciseYears:" + expiry);
            double value = type.equals("CALL") ? call : call - (mean - strike);
            return new ReferenceCase(option, inputs.market(), model, inputs.discount(expiry) * value, DOUBT * mean);
        }
    }
}
