package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TaggedUnionMember;
import org.jspecify.annotations.Nullable;

/** How to compute the price. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface MethodSpec extends TaggedUnionMember
        permits Auto, //
                Bound,
                ClosedForm,
                DensityQmc,
                Expansion,
                Replication,
                Fft,
                MonteCarlo {
    /**
     * The errorEstimate wanted, in currency. Default 1e-4 of the contract's scale: its notional (times the spot for a
     * European), or 100 vega notionals. If the work limit comes first, the answer warns TOLERANCE_NOT_MET.
     */
    default @Nullable Double tolerance() {
        return null;
    }

    static void checkTolerance(@Nullable Double tolerance) {
        Require.positive(tolerance, 1e30, "tolerance");
    }
}
