package dev.cordillera;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cordillera.pricing.engine.Engine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the bottom up. A package may use only itself and the layers below it. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("failure"),
            Set.of("math"),
            Set.of("market"),
            Set.of("paths", "files"),
            Set.of("payoff"),
            Set.of("contract", "model"),
            Set.of("pricing"),
            Set.of("calibration"),
            Set.of("risk", "portfolio"),
            Set.of("facade"),
            Set.of("service"),
            Set.of("web"));

    private static final String ROOT = "dev.cordillera";
    private static final String[] OUTER = {ROOT, ROOT + ".service..", ROOT + ".web.."};
    private static final JavaClasses MAIN =
            new ClassFileImporter().importPackages(ROOT).that(describe("are not tests", ArchitectureTest::isMain));

    @Test
    void everyPackageUsesOnlyTheLayersBelowIt() {
        List<String> breaches = MAIN.stream()
                .filter(type -> !type.getPackageName().equals(ROOT))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT + "."))
                .filter(use -> !mayUse(top(use.getOriginClass()), top(use.getTargetClass())))
                .map(use -> use.getDescription())
                .toList();
        assertThat(MAIN.contain(Engine.class)).isTrue();
        assertThat(breaches).isEmpty();
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackage)
                        .filter(each -> !each.getName().equals(ROOT) && !each.isAnnotatedWith(NullMarked.class))
                        .map(each -> each.getName()))
                .isEmpty();
    }

    @Test
    void frameworksStayInTheServiceAndTheWeb() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTER)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "io.micrometer..")
                .check(MAIN);
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "org.springframework.web..", "org.springframework.http..")
                .check(MAIN);
    }

    @Test
    void onlyTheVectorKernelsUseTheVectorApi() {
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.cordillera\\.math\\.simd\\.Vector.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(MAIN);
    }

    @Test
    void noNumberDependsOnThePlatformOrTheClock() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTER)
                .should()
                .accessTargetWhere(describe("may differ from run to run", ArchitectureTest::varies))
                .check(MAIN);
    }

    private static boolean varies(JavaAccess<?> access) {
        return (access.getTargetOwner().getName() + "." + access.getName())
                .matches(
                        "java\\.lang\\.Math\\.(exp|expm1|log|log1p|log10|pow|a?(sin|cos|tan)h?|atan2|cbrt|hypot|fma|random)"
                                + "|java\\.lang\\.System\\.(nanoTime|currentTimeMillis)"
                                + "|java\\.time\\.(\\w+\\.now|Clock\\..*)"
                                + "|java\\.util\\.concurrent\\.ThreadLocalRandom\\..*");
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used) || layer(used) < layer(user);
    }

    private static int layer(String name) {
        return LAYERS.indexOf(LAYERS.stream()
                .filter(layer -> layer.contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("give the package " + name + " a layer")));
    }

    private static String top(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    private static boolean isMain(JavaClass type) {
        return Files.exists(Path.of(
                "src/main/java", type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java"));
    }
}
