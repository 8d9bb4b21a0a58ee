package dev.cordillera.portfolio;

import dev.cordillera.failure.Warning;
import dev.cordillera.portfolio.forecast.VarianceForecast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best portfolio, or the finding that none is acceptable. Values are in variance per year, as V - K^2 is.
 *
 * @param acceptable whether any portfolio that meets the constraints has a positive distorted expectation. If not,
 *     weights is empty and the figures that describe a portfolio are absent
 * @param weights the best portfolio, in the request's order
 * @param distortedExpectation its distorted expectation over the scenarios
 * @param optimalityGap proven limit on how much more any other portfolio is worth over the same scenarios
 * @param errorEstimate sampling error of distortedExpectation, read like one standard error; it leaves out model and
 *     fit error, and is absent with cashFlows
 * @param holdoutDistortedExpectation the same weights valued on as many fresh paths, so without the gain from having
 *     been chosen on them; absent with cashFlows
 * @param expectedCashFlow the portfolio's plain mean
 * @param acceptabilityIndex the highest stress at which these weights stay acceptable; absent, with the warning
 *     NO_LOSSES, when it is infinite
 * @param distortion the distortion used
 * @param stress the stress used
 * @param strikes the strikes used, in the request's order
 * @param forecast the fitted model and each asset's forecast; absent with cashFlows
 * @param warnings things to know about the answer
 * @param requestHash SHA-256 of the request's content; key order, spacing and null fields do not change it
 * @param engineVersion under one version and the same limits, a request gives the same numbers to the last bit
 */
public record PortfolioResult(
        boolean acceptable,
        List<PortfolioWeight> weights,
        @Nullable Double distortedExpectation,
        @Nullable Double optimalityGap,
        @Nullable Double errorEstimate,
        @Nullable Double holdoutDistortedExpectation,
        @Nullable Double expectedCashFlow,
        @Nullable Double acceptabilityIndex,
        Distortion distortion,
        double stress,
        List<PortfolioStrike> strikes,
        @Nullable VarianceForecast forecast,
        List<Warning> warnings,
        String requestHash,
        String engineVersion) {}
