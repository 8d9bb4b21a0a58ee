package dev.cordillera.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForwardVarianceTableTest {
    @Test
    void everyQuadratureAgreesWithTheTableWithinASmallError() {
        List<ErrorStudyRow> rows = ForwardVarianceCases.families().stream()
                .filter(family -> !family.methods().get(0).sampled())
                .flatMap(family -> family.run(Integer.MAX_VALUE).stream())
                .toList();

        assertThat(rows)
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.trialErrors()).hasSize(200).allSatisfy(trial -> {
                    assertThat(trial.covered()).as(trial.request()).isTrue();
                    assertThat(trial.estimate()).as(trial.request()).isLessThan(1e-6);
                }));
    }
}
