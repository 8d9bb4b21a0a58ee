package dev.cordillera.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tests errorEstimate against known values; see docs/validation.md. */
public final class ErrorStudy {
    private ErrorStudy() {}

    static List<CaseFamily> families() {
        return Stream.of(
                        VanillaCases.families(),
                        VarianceCases.families(),
                        ForwardVarianceCases.families(),
                        TableCases.families(),
                        CliquetCases.families(),
                        BasketCases.families(),
                        SeasonedCases.families(),
                        CouponCases.families(),
                        TermSheetCases.families(),
                        ScriptCases.families(),
                        HeavyTailCases.families(),
                        ReplicationCases.families(),
                        DividendCases.families(),
                        QuantoCases.families(),
                        SurfaceCases.families(),
                        TradingTimeCases.families(),
                        TwoFactorCases.families(),
                        GreekCases.families())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Prints the table, writes every miss beyond three estimates to target/study-misses.txt, and exits with 1 if a row
     * fails.
     *
     * @param arguments the trials in a row, and optionally a regular expression that chooses families by name
     */
    public static void main(String[] arguments) throws IOException {
        int size = Integer.parseInt(arguments[0]);
        Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
        List<ErrorStudyRow> rows = new ArrayList<>();
        System.out.println(ErrorStudyRow.HEADING);
        for (CaseFamily family : families()) {
            if (chosen.matcher(family.name()).find()) {
                List<ErrorStudyRow> found = family.run(size);
                found.forEach(row -> System.out.println(row.line()));
                rows.addAll(found);
            }
        }
        Files.write(
                Path.of("target", "study-misses.txt"),
                rows.stream().flatMap(ErrorStudy::outliers).toList());
        List<TrialError> trialErrors =
                rows.stream().flatMap(row -> row.trialErrors().stream()).toList();
        long failing = rows.stream().filter(row -> !row.passes()).count();
        System.out.printf(
                "%n%d of %d rows fail; %d of %d answers miss by more than three estimates%n",
                failing,
                rows.size(),
                trialErrors.stream().filter(trialError -> !trialError.covered()).count(),
                trialErrors.size());
        System.exit(failing > 0 || rows.isEmpty() ? 1 : 0);
    }

    static Stream<String> outliers(ErrorStudyRow row) {
        return row.trialErrors().stream()
                .filter(trialError -> !trialError.covered())
                .map(trialError -> String.format(
                        Locale.ROOT,
                        "%s; %s: off by %.2e, estimate %.2e: %s",
                        row.family().name(),
                        row.method().name(),
                        trialError.size(),
                        trialError.estimate(),
                        trialError.request()));
    }
}
