package dev.cordillera.contract;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks of terms that several contracts share. */
public final class TermChecks {
    /** A return, performance or participation above this is taken for a percentage. */
    static final double LARGEST_RETURN = 20;

    private TermChecks() {}

    public static void notional(@Nullable Double value, String field) {
        Require.that(value == null || value > 0, field, "must be above 0; to sell, set position to SHORT");
        Require.between(value, 1e-9, Limits.NOTIONAL, field);
    }

    public static void amount(@Nullable Double value, String field) {
        Require.decimal(value, -LARGEST_RETURN, LARGEST_RETURN, field);
    }

    public static void participation(@Nullable Double value) {
        Require.decimal(value, 0, LARGEST_RETURN, "participation");
    }

    /** The fields {@code <stem>Floor} and {@code <stem>Cap}. */
    public static void bounds(@Nullable Double floor, @Nullable Double cap, String stem) {
        amount(floor, stem + "Floor");
        amount(cap, stem + "Cap");
        Require.ordered(floor, stem + "Floor", cap, stem + "Cap");
    }

    public static void onNotional(Schedule schedule, double notional) {
        Require.that(
                !schedule.continuous(),
                "schedule/type",
                "CONTINUOUS is for variance products only; use CALENDAR, UNIFORM or LISTED");
        notional(notional, "notional");
    }

    public static double or(@Nullable Double value, double fallback) {
        return value == null ? fallback : value;
    }

    /**
     * Warns of a local or global cap that leaves the holder nothing to gain.
     *
     * @param most the most that can be paid
     */
    public static List<Warning> returnCaps(@Nullable Double localCap, double globalCap, double most) {
        String cure = "a cap is a return, so for at most 8% write 0.08, and for none leave it out";
        if (globalCap <= 0) {
            return List.of(SuspectUnits.capOnAllGains("globalCap", globalCap, "", cure));
        }
        return localCap != null && most <= 0
                ? List.of(SuspectUnits.capOnAllGains("localCap", localCap, "", cure))
                : List.of();
    }
}
