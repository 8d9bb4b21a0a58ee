package dev.cordillera;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimising compiler for the numerical code, when there is only one processor. Left alone, it spends
 * half of that processor for the first minutes on the web frameworks, while the kernels wait their turn. The frameworks
 * still get the quick compiler, which leaves a request about half a millisecond slower.
 */
final class CompilerFocus {
    private static final String PROPERTY = "compiler.focus";
    /** The first match counts. Calls that work on whole arrays are not inlined, which only makes compiling slow. */
    private static final String DIRECTIVES = """
            [{match: ["dev/cordillera/math/simd/*.*", "jdk/incubator/vector/*.*", "jdk/internal/vm/vector/*.*"],
              c2: {Exclude: false}},
             {match: "dev/cordillera/pricing/engine/*.*", c2: {Exclude: true}},
             {match: ["dev/cordillera/math/*.*", "dev/cordillera/paths/*.*", "dev/cordillera/market/Black.*",
                      "dev/cordillera/market/smile/*.*", "dev/cordillera/model/*.*", "dev/cordillera/contract/payoff/*.*",
                      "dev/cordillera/pricing/*.*", "dev/cordillera/calibration/mixing/*.*", "dev/cordillera/risk/score/*.*",
                      "dev/cordillera/portfolio/*.*", "org/apache/commons/math3/*.*", "tools/jackson/core/io/*.*",
                      "java/util/Arrays.*", "java/lang/FdLibm*.*"],
              c2: {Exclude: false,
                   inline: ["-dev/cordillera/math/simd/*.*", "-dev/cordillera/model/heston/Quotients.*", "-*.advance",
                            "-*.observe", "-*.logAt", "-java/util/stream/*.*", "-java/lang/Class.getAnnotation"]}},
             {match: "*.*", c2: {Exclude: true}}]
            """;

    private CompilerFocus() {}

    /** Call it first, since what is compiled stays so. Returns a sentence for the log, or nothing if it left all alone. */
    static Optional<String> apply() {
        boolean wanted = Boolean.parseBoolean(
                System.getProperty(PROPERTY, String.valueOf(Runtime.getRuntime().availableProcessors() == 1)));
        if (!wanted) {
            return Optional.empty();
        }
        try {
            Path file = Files.createTempFile("compiler-directives", ".json");
            try {
                Files.writeString(file, DIRECTIVES);
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {file.toString()}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
            return Optional.of(
                    "The optimising compiler is kept for the numerical code; -D" + PROPERTY + "=false undoes that");
        } catch (IOException | JMException e) {
            return Optional.of(
                    "The optimising compiler could not be kept for the numerical code, so warming up takes longer: "
                            + e);
        }
    }
}
