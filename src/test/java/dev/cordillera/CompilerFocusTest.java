package dev.cordillera;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerFocusTest {
    /** HotSpot reports a faulty directive in words, and carries on, so only its own list shows that they took hold. */
    @ParameterizedTest
    @CsvSource({"1,-Dnone,true", "2,-Dnone,false", "1,-Dcompiler.focus=false,false", "2,-Dcompiler.focus=true,true"})
    void theCompilerIsFocusedOnOneProcessorOrWhenAsked(int processors, String option, boolean focused)
            throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=" + processors,
                        option,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .redirectErrorStream(true)
                .start();
        String directives = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(directives).isZero();
        assertThat(directives.contains("dev/cordillera/math/simd/") && directives.contains("Exclude:true"))
                .as(directives)
                .isEqualTo(focused);
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws JMException {
            CompilerFocus.apply();
            System.out.println(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesPrint",
                            null,
                            null));
        }
    }
}
