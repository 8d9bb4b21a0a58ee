package dev.cordillera.validation;

import dev.cordillera.pricing.engine.PricedTrade;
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
 * @param solves whether a term is solved for instead
 */
record StudiedMethod(
        String name,
        boolean sampled,
        BiFunction<TrialInputs, ReferenceCase, String> request,
        GreekName greek,
        GreekEstimator estimator,
        boolean solves) {
    static final StudiedMethod CLOSED_FORM = fixed("CLOSED_FORM");
    static final StudiedMethod REPLICATION = fixed("REPLICATION");
    static final StudiedMethod FFT = new StudiedMethod(
            "FFT",
            false,
            (inputs, reference) ->
                    inputs.oneIn(2) ? "{type:'FFT'}" : "{type:'FFT',tolerance:" + inputs.spread(1e-8, 1e-3) + "}");

    /** For contracts on which a tight tolerance takes seconds. */
    static final StudiedMethod FFT_COARSE = new StudiedMethod(
            "FFT", false, (inputs, reference) -> "{type:'FFT',tolerance:" + inputs.spread(1e-5, 1e-3) + "}");

    static final StudiedMethod DENSITY_QMC = new StudiedMethod(
            "DENSITY_QMC",
            true,
            (inputs, reference) -> "{type:'DENSITY_QMC',transform:'%s',points:%s,replicates:%s}"
                    .formatted(inputs.oneOf("LOGISTIC", "EXPONENTIAL"), inputs.oneOf(32, 64), inputs.oneOf(16, 32)));
    static final StudiedMethod SOBOL = simulation("SOBOL", true);
    static final StudiedMethod SOBOL_BARE = simulation("SOBOL", false);
    static final StudiedMethod PSEUDO = simulation("PSEUDO_RANDOM", true);
    static final StudiedMethod PSEUDO_BARE = simulation("PSEUDO_RANDOM", false);
    static final StudiedMethod STRATIFIED = simulation("STRATIFIED", true);
    static final StudiedMethod STRATIFIED_BARE = simulation("STRATIFIED", false);

    /** For hundreds of periods, on which more paths would pass the study's work limit. */
    static final StudiedMethod SOBOL_FEW_PATHS = simulation("SOBOL", true, 1024, 2048);

    static final StudiedMethod SOBOL_BARE_FEW_PATHS = simulation("SOBOL", false, 1024, 2048);

    private StudiedMethod(String name, boolean sampled, BiFunction<TrialInputs, ReferenceCase, String> request) {
        this(name, sampled, request, null, null, false);
    }

    private static StudiedMethod fixed(String type) {
        return new StudiedMethod(type, false, (inputs, reference) -> "{type:'" + type + "'}");
    }

    private static StudiedMethod simulation(String sampling, boolean controls) {
        return simulation(sampling, controls, 2048, 4096, 5000, 8192);
    }

    /**
     * Two trials in three fix the paths. The third asks for a part of the error that a pilot on another seed reports, so
     * that the stopping rule is at work whatever the contract's size.
     */
    private static StudiedMethod simulation(String sampling, boolean controls, Integer... paths) {
        String options = "{type:'MONTE_CARLO',sampling:'" + sampling + "',controlVariates:" + controls + ",seed:%s,%s}";
        return new StudiedMethod(sampling + (controls ? "" : ", no controls"), true, (inputs, reference) -> {
            int seed = inputs.integer(1, 1 << 30);
            if (!inputs.oneIn(3)) {
                return options.formatted(seed, "paths:" + inputs.oneOf(paths));
            }
            double pilot = reference
                    .price(options.formatted(seed - 1, "paths:1024"))
                    .presentValue()
                    .error();
            return options.formatted(seed, "tolerance:" + Math.max(pilot * inputs.spread(0.15, 0.4), 1e-9));
        });
    }

    StudiedMethod of(GreekName wanted, GreekEstimator by) {
        return new StudiedMethod(
                name + (by == GreekEstimator.AUTO ? "" : ", " + by), sampled, request, wanted, by, false);
    }

    /** Solves for the term that the case names, at which the price is the truth. */
    StudiedMethod solving() {
        return new StudiedMethod(name, sampled, request, null, null, true);
    }

    TrialError test(ReferenceCase reference, TrialInputs inputs) {
        String method = request.apply(inputs, reference);
        if (solves) {
            return reference.missOfSolution(method, inputs.spread(0.7, 1.4));
        }
        PricedTrade price = reference.price(method);
        if (greek == null) {
            return reference.miss(
                    method, price.presentValue().value(), price.presentValue().error());
        }
        Greek row = Greeks.of(price, List.of(greek), estimator, asset -> Optional.empty()).rows().stream()
                .filter(each -> Objects.equals(each.parameter(), reference.parameter()))
                .findFirst()
                .orElseThrow();
        return reference.miss(method, row.value(), row.errorEstimate());
    }
}
