package dev.cordillera.validation;

import dev.cordillera.pricing.engine.Price;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A way to get an answer and its error estimate from the engine.
 *
 * @param sampled whether the error is a sample's, which may not be padded
 * @param request draws the method of a request
 * @param greek what is asked for in place of the price, or null
 */
record Method(
        String name,
        boolean sampled,
        BiFunction<Draw, Known, String> request,
        GreekName greek,
        GreekEstimator estimator) {
    static final Method CLOSED_FORM = fixed("CLOSED_FORM");
    static final Method REPLICATION = fixed("REPLICATION");
    static final Method FFT = new Method(
            "FFT",
            false,
            (draw, known) -> draw.oneIn(2) ? "{type:'FFT'}" : "{type:'FFT',tolerance:" + draw.spread(1e-8, 1e-3) + "}");

    /** For contracts on which a tight tolerance takes seconds. */
    static final Method FFT_COARSE =
            new Method("FFT", false, (draw, known) -> "{type:'FFT',tolerance:" + draw.spread(1e-5, 1e-3) + "}");

    static final Method DENSITY_QMC = new Method(
            "DENSITY_QMC",
            true,
            (draw, known) -> "{type:'DENSITY_QMC',transform:'%s',points:%s,replicates:%s}"
                    .formatted(draw.oneOf("LOGISTIC", "EXPONENTIAL"), draw.oneOf(32, 64), draw.oneOf(16, 32)));
    static final Method SOBOL = simulation("SOBOL", true);
    static final Method SOBOL_BARE = simulation("SOBOL", false);
    static final Method PSEUDO = simulation("PSEUDO_RANDOM", true);
    static final Method PSEUDO_BARE = simulation("PSEUDO_RANDOM", false);
    static final Method STRATIFIED = simulation("STRATIFIED", true);
    static final Method STRATIFIED_BARE = simulation("STRATIFIED", false);

    /** For hundreds of periods, on which more paths would pass the study's work limit. */
    static final Method SOBOL_FEW_PATHS = simulation("SOBOL", true, 1024, 2048);

    static final Method SOBOL_BARE_FEW_PATHS = simulation("SOBOL", false, 1024, 2048);

    private Method(String name, boolean sampled, BiFunction<Draw, Known, String> request) {
        this(name, sampled, request, null, null);
    }

    private static Method fixed(String type) {
        return new Method(type, false, (draw, known) -> "{type:'" + type + "'}");
    }

    private static Method simulation(String sampling, boolean controls) {
        return simulation(sampling, controls, 2048, 4096, 5000, 8192);
    }

    /**
     * Two trials in three fix the paths. The third asks for a part of the error that a pilot on another seed reports, so
     * that the stopping rule is at work whatever the contract's size.
     */
    private static Method simulation(String sampling, boolean controls, Integer... paths) {
        String options = "{type:'MONTE_CARLO',sampling:'" + sampling + "',controlVariates:" + controls + ",seed:%s,%s}";
        return new Method(sampling + (controls ? "" : ", no controls"), true, (draw, known) -> {
            int seed = draw.integer(1, 1 << 30);
            if (!draw.oneIn(3)) {
                return options.formatted(seed, "paths:" + draw.oneOf(paths));
            }
            double pilot = known.price(options.formatted(seed - 1, "paths:1024"))
                    .presentValue()
                    .error();
            return options.formatted(seed, "tolerance:" + Math.max(pilot * draw.spread(0.15, 0.4), 1e-9));
        });
    }

    Method of(GreekName wanted, GreekEstimator by) {
        return new Method(name + (by == GreekEstimator.AUTO ? "" : ", " + by), sampled, request, wanted, by);
    }

    Miss test(Known known, Draw draw) {
        String method = request.apply(draw, known);
        Price price = known.price(method);
        if (greek == null) {
            return known.miss(
                    method, price.presentValue().value(), price.presentValue().error());
        }
        Greek row = Greeks.of(price, List.of(greek), estimator, asset -> Optional.empty()).rows().stream()
                .filter(each -> Objects.equals(each.parameter(), known.parameter()))
                .findFirst()
                .orElseThrow();
        return known.miss(method, row.value(), row.errorEstimate());
    }
}
