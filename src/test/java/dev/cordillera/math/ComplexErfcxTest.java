package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplexErfcxTest {
    /** From scipy.special.erfcx. */
    @ParameterizedTest
    @CsvSource({
        "0.0,0.0,1.0,-0.0",
        "0.01,0.005,0.9887910181137798,-0.005542922721485659",
        "0.7,0.4,0.48755639021685626,-0.1479754321487599",
        "2.0,1.3,0.19782657124415548,-0.11066209456627957",
        "6.0,-4.0,0.0652226052456919,0.04266604757657306",
        "40.0,20.0,0.01128322587636944,-0.005638794527953367",
        "1000000.0,300000.0,5.176051225207183e-07,-1.5528153675607303e-07",
        "0.1,3.0,0.007942680998770001,-0.20074234309867764"
    })
    void matchesTheReference(double re, double im, double expectedRe, double expectedIm) {
        Complex expected = new Complex(expectedRe, expectedIm);

        assertThat(ComplexErfcx.of(new Complex(re, im)).minus(expected).abs()).isLessThan(2e-14 * expected.abs());
    }
}
