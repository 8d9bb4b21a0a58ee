package dev.cordillera.contract;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.contract.cliquet.CliquetContract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.scripted.ScriptedContract;
import dev.cordillera.contract.vanilla.VanillaContract;
import dev.cordillera.contract.variance.OptionOnVariance;
import dev.cordillera.contract.variance.SwapOnVariance;
import dev.cordillera.contract.vix.VolatilityIndexContract;
import dev.cordillera.market.TaggedUnionMember;
import org.jspecify.annotations.Nullable;

/** The terms of a trade. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(VanillaContract.class),
    @JsonSubTypes.Type(SwapOnVariance.class),
    @JsonSubTypes.Type(OptionOnVariance.class),
    @JsonSubTypes.Type(CliquetContract.class),
    @JsonSubTypes.Type(MountainRange.class),
    @JsonSubTypes.Type(ScriptedContract.class),
    @JsonSubTypes.Type(VolatilityIndexContract.class)
})
public interface Contract extends TaggedUnionMember {
    /** The side held; default LONG. */
    @Nullable
    Position position();

    /** Currency of the payment, required on a foreign asset: the market's makes a quanto, and the assets' own a plain foreign trade. */
    @Nullable
    String currency();

    /** The currency that its terms name anywhere. */
    default @Nullable String namedCurrency() {
        return currency();
    }
}
