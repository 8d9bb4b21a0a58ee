package dev.cordillera.math.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
    private final Map<String, String> options = new HashMap<>(Map.of(
            "UseCompiler",
            "true",
            "TieredCompilation",
            "true",
            "TieredStopAtLevel",
            "4",
            "MaxVectorSize",
            "64",
            "UseAVX",
            "3",
            "UseFMA",
            "true"));

    @ParameterizedTest
    @CsvSource({
        "UseAVX, 3, true, 512 bits",
        "MaxVectorSize, 32, true, 256 bits",
        "UseFMA, false, true, harmless",
        "TieredStopAtLevel, 1, false, optimising compiler is off",
        "UseCompiler, false, false, optimising compiler is off",
        "CompilationMode, quick-only, false, optimising compiler is off",
        "UseJVMCICompiler, true, false, Graal",
        "MaxVectorSize, 16, false, AVX2",
        "UseAVX, 1, false, AVX2"
    })
    void vectorsAreChosenOnlyWhereTheyWillBeCompiled(String option, String value, boolean vector, String words) {
        options.put(option, value);
        assertThat(choose(true).vector()).isEqualTo(vector);
        assertThat(choose(true).description()).contains(words);
    }

    @Test
    void everyObstacleIsNamedWithItsCure() {
        options.put("TieredStopAtLevel", "1");
        assertThat(choose(false).description()).contains("--add-modules=jdk.incubator.vector", "-XX:TieredStopAtLevel");
    }

    @Test
    void aMissingModuleOrAnUnknownJvmGetsThePlainKernels() {
        assertThat(choose(false).vector()).isFalse();
        options.clear();
        assertThat(choose(true).vector()).isFalse();
    }

    private KernelChoice choose(boolean modulePresent) {
        return KernelChoice.of(modulePresent, name -> Optional.ofNullable(options.get(name)));
    }
}
