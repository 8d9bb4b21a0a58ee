package dev.cordillera.model.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.TradingTime;
import dev.cordillera.paths.TailDiagnostics;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A capability, or a method of one, that is added later must not take calendar times for model times. */
class ClockedCapabilitiesTest {
    private static final TradingClock CLOCK = TradingClock.of(new TradingTime("XNYS", 0), LocalDate.of(2026, 6, 12));

    private static List<Class<? extends Capability>> kinds() {
        return new ClassFileImporter()
                .importPackagesOf(Capability.class).stream()
                        .filter(type ->
                                type.isInterface() && type.isAssignableTo(Capability.class) && type.isTopLevelClass())
                        .filter(type -> !type.isEquivalentTo(Capability.class))
                        .<Class<? extends Capability>>map(type -> type.reflect().asSubclass(Capability.class))
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindIsAdaptedWholeOrMarkedAsNeedingNoAdapter(Class<? extends Capability> kind)
            throws NoSuchMethodException {
        Capability model = (Capability) Proxy.newProxyInstance(
                kind.getClassLoader(), new Class<?>[] {kind}, (proxy, method, arguments) -> null);

        Capability found = Dynamics.offering(model).onClock(CLOCK).find(kind).orElseThrow();

        if (found != model) {
            assertOverridesEveryDefault(found.getClass(), kind);
        }
        assertThat(found == model)
                .isEqualTo(model instanceof ModelTimeCapability || model instanceof CalendarTimeCapability);
    }

    @Test
    void everyTailIsAskedForInModelTime() throws NoSuchMethodException {
        assertOverridesEveryDefault(TailDiagnostics.LIGHT.onClock(CLOCK).getClass(), TailDiagnostics.class);
    }

    /** A default that an adapter inherits would hide the model's own answer. */
    private static void assertOverridesEveryDefault(Class<?> adapter, Class<?> kind) throws NoSuchMethodException {
        for (Method method : kind.getMethods()) {
            if (method.isDefault() && !method.getName().equals("onClock")) {
                assertThat(adapter.getMethod(method.getName(), method.getParameterTypes())
                                .getDeclaringClass())
                        .as(method.toString())
                        .isEqualTo(adapter);
            }
        }
    }

    @Test
    void anUnknownKindIsRefusedOnAClockAlone() {
        record UnknownCapability() implements Capability {}
        Dynamics dynamics = Dynamics.offering(new UnknownCapability());

        assertThat(dynamics.onClock(TradingClock.CALENDAR).find(UnknownCapability.class))
                .isPresent();
        assertThatThrownBy(() -> dynamics.onClock(CLOCK).find(UnknownCapability.class))
                .isInstanceOfSatisfying(
                        UnsupportedCombination.class,
                        e -> assertThat(e.pointer()).isEqualTo("/market/tradingTime"));
    }
}
