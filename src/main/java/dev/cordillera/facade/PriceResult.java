package dev.cordillera.facade;

import dev.cordillera.facade.solve.Solution;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.engine.CashFlow;
import dev.cordillera.pricing.engine.LadderRow;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.Greek;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of a position, and how it was found.
 *
 * @param id the request's id
 * @param currency the currency that the contract pays in, if the request names one
 * @param presentValue value of the position, in currency
 * @param errorEstimate size of the numerical error, in currency, to be read like one standard error: sampling error plus an estimate of
 *     step or grid bias. Under a surface it includes what the quotes leave open, and the noise of a leverage function. It leaves out model
 *     error, and the miss of a parametric fit
 * @param method what ran, with every default resolved; never AUTO. For a DISPERSION_SWAP, what ran for the leg with the largest error
 * @param model the parameters used, which reprice identically when sent back
 * @param calibrationId the fit that the model came from
 * @param calibrationIds for a BASKET, the fit that each fitted marginal came from, by asset name
 * @param fit how well the fit or the surface behind the price matches the quotes; absent if every parameter was given
 * @param analytics figures that explain the price
 * @param greeks the sensitivities asked for, in that order
 * @param ladder the position at each entry of strikeLadder
 * @param warnings things to know about the price
 * @param requestHash SHA-256 of the request's content; key order, spacing and null fields do not change it
 * @param engineVersion under one version and the same limits, a request gives the same numbers to the last bit
 * @param solution the term that solve asked for
 * @param cashFlows one row for each time, from the valuation time on, at which the position can pay; earliest first
 * @param legs for a DISPERSION_SWAP, the value of each leg
 */
public record PriceResult(
        @Nullable String id,
        @Nullable String currency,
        double presentValue,
        double errorEstimate,
        @Nullable Solution solution,
        MethodSpec method,
        ModelSpec model,
        @Nullable String calibrationId,
        @Nullable Map<String, String> calibrationIds,
        @Nullable FitQuality fit,
        Analytics analytics,
        List<CashFlow> cashFlows,
        @Nullable List<LegResult> legs,
        @Nullable List<Greek> greeks,
        @Nullable List<LadderRow> ladder,
        List<Warning> warnings,
        String requestHash,
        String engineVersion) {}
