package dev.cordillera.model.dynamics;

import dev.cordillera.market.TradingClock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A resolved model: the capabilities that it offers. */
public final class Dynamics {
    private final List<Capability> capabilities;
    private final Map<Class<? extends Capability>, String> reasons;
    private final TradingClock clock;

    private Dynamics(
            List<Capability> capabilities, Map<Class<? extends Capability>, String> reasons, TradingClock clock) {
        this.clock = clock;
        this.capabilities = capabilities;
        this.reasons = reasons;
    }

    public static Dynamics offering(Capability... capabilities) {
        return new Dynamics(List.of(capabilities), Map.of(), TradingClock.CALENDAR);
    }

    /** Adds the reason why a capability is absent, for the refusal that its absence causes. */
    public Dynamics lacking(Class<? extends Capability> kind, String reason) {
        Map<Class<? extends Capability>, String> more = new HashMap<>(reasons);
        more.put(kind, reason);
        return new Dynamics(capabilities, more, clock);
    }

    /** The same dynamics with a capability that is found before any other of its kind. */
    public Dynamics preferring(Capability capability) {
        return new Dynamics(
                Stream.concat(Stream.of(capability), capabilities.stream()).toList(), reasons, clock);
    }

    /**
     * The same model run on a clock. Its capabilities then take calendar times, but for each kind that is a {@link
     * ModelTimeCapability}.
     */
    public Dynamics onClock(TradingClock modelClock) {
        return new Dynamics(capabilities, reasons, modelClock);
    }

    public <C extends Capability> Optional<C> find(Class<C> kind) {
        for (Capability capability : capabilities) {
            if (kind.isInstance(capability)) {
                return Optional.of(ClockedCapabilities.of(kind, kind.cast(capability), clock));
            }
        }
        return Optional.empty();
    }

    public Optional<String> reasonForLacking(Class<? extends Capability> kind) {
        return Optional.ofNullable(reasons.get(kind));
    }
}
