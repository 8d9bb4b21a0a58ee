package dev.cordillera.facade;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreekUnits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a price request says besides its market. */
public interface TradeTerms {
    /** The caller's name for the trade, which the answer repeats. */
    @Nullable
    String id();

    /** What to price. */
    Contract contract();

    /** How the underlyings move. */
    ModelSpec model();

    /** How to compute the price; default AUTO. */
    @Nullable
    MethodSpec method();

    /** The sensitivities wanted, each named once. */
    @Nullable
    List<GreekName> greeks();

    /** How to estimate them; default AUTO. One that works on paths makes method AUTO mean MONTE_CARLO. */
    @Nullable
    GreekEstimator greekEstimator();

    /** The size of the move that each Greek is stated for; default PLAIN. */
    @Nullable
    GreekUnits greekUnits();

    /** What quotes keep when a spot moves, in Greeks and scenarios; default STICKY_STRIKE. Only a model that reads quotes obeys it. */
    @Nullable
    SmileDynamics smileDynamics();

    /** Other strikes to price the position at, each in the unit of the contract's own strike. */
    @Nullable
    List<Double> strikeLadder();

    /** A term to solve for; the answer is then at its solution. */
    @Nullable
    Solve solve();

    default Trade trade() {
        return new Trade(
                id(),
                contract(),
                model(),
                method(),
                greeks(),
                greekEstimator(),
                greekUnits(),
                smileDynamics(),
                strikeLadder(),
                solve());
    }
}
