package dev.cordillera.validation;

import dev.cordillera.contract.ContractFields;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.solve.Solution;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.facade.solve.TermSolver;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A contract of unit size whose value is known, in the terse JSON of {@link Pricing}.
 *
 * @param doubt how far the truth itself may be off
 * @param parameter of the model, when the truth is the derivative to one; or the pointer to a term to solve for
 */
record ReferenceCase(
        String contract,
        String market,
        String model,
        double truth,
        double doubt,
        @Nullable String parameter) {
    /** The doubt in a formula of terms near 1. */
    static final double ROUNDING = 2e-15;

    /** The doubt in the study's own sums and integrals. */
    static final double QUADRATURE = 1e-12;

    /** The engine, with a work limit that keeps the hardest trials short. Their estimates must hold all the same. */
    private static final Engine ENGINE = new Engine(new WorkLimits(6_000_000));

    ReferenceCase(String contract, String market, String model, double truth, double doubt) {
        this(contract, market, model, truth, doubt, null);
    }

    /** Takes the truth from one of the engine's deterministic methods, to test another method against. */
    static ReferenceCase by(String method, String contract, String market, String model) {
        Estimate truth = Pricing.price(contract, market, model, method).presentValue();
        return new ReferenceCase(contract, market, model, truth.value(), truth.error());
    }

    static ReferenceCase byTransform(String contract, String market, String model) {
        return by("{type:'FFT'}", contract, market, model);
    }

    ReferenceCase withTruth(double value, double doubtInValue) {
        return new ReferenceCase(contract, market, model, value, doubtInValue, parameter);
    }

    ReferenceCase forParameter(String name) {
        return new ReferenceCase(contract, market, model, truth, doubt, name);
    }

    PricedTrade price(String method) {
        return price(Pricing.read(contract, PayoffContract.class), method);
    }

    /** Starts from a multiple of the term that the parameter points to, and should find the term itself. */
    TrialError missOfSolution(String method, double multiple) {
        PayoffContract terms = Pricing.read(contract, PayoffContract.class);
        String field = Objects.requireNonNull(parameter);
        double term = ContractFields.number(terms, field).orElseThrow();
        Solution solution = new TermSolver(
                        new Solve(field, truth),
                        multiple * term,
                        value -> true,
                        value -> price(ContractFields.with(PayoffContract.class, terms, field, value), method)
                                .presentValue())
                .solve();
        return withTruth(term, doubt).miss(method, solution.value(), solution.errorEstimate());
    }

    private PricedTrade price(PayoffContract terms, String method) {
        return ENGINE.price(
                terms,
                Pricing.market(market),
                Pricing.read(model, ModelSpec.class),
                Pricing.read(method, MethodSpec.class),
                Execution.SERIAL);
    }

    TrialError miss(String method, double value, double estimate) {
        return new TrialError(
                Math.copySign(Math.max(Math.abs(value - truth) - doubt, 0), value - truth),
                estimate,
                "{contract:%s,market:%s,model:%s,method:%s} %sgave %s for %s"
                        .formatted(
                                contract,
                                market,
                                model,
                                method,
                                parameter == null ? "" : "to " + parameter + " ",
                                value,
                                truth));
    }
}
