package dev.cordillera.pricing.engine;

import dev.cordillera.contract.InputWarnings;
import dev.cordillera.contract.variance.ForwardSwapOptionPayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.controls.PayoffControls;
import dev.cordillera.pricing.montecarlo.error.ModelVariants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A price, and the frozen plan on which its analytics, ladder, Greeks and scenarios are worked out when asked for. */
public record PricedTrade(ResolvedTrade trade, Valuation valuation) {
    /** An error that exceeds the tolerance by less than this fraction of it gives no warning. */
    private static final double ROUNDING = 1e-12;

    /** The value of the position, in currency. */
    public Estimate presentValue() {
        return trade.inCurrency(valuation.estimate());
    }

    /** The same position on another plan that suits it. */
    public PricedTrade repricedOn(RepricingPlan plan) {
        return new PricedTrade(
                trade,
                new Valuation(
                        plan.reprice(trade.problem()).orElseThrow(),
                        method(),
                        plan,
                        valuation.warnings(),
                        valuation.figures(),
                        valuation.paths()));
    }

    public MethodSpec method() {
        return valuation.method();
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(valuation.warnings());
        trade.claim()
                .ifPresent(claim -> warnings.addAll(InputWarnings.of(
                        trade.contract(), trade.market(), trade.model().assetNames())));
        Double tolerance = method().tolerance();
        double error = presentValue().error();
        if (tolerance != null && error > tolerance * (1 + ROUNDING)) {
            warnings.add(new Warning(
                    "TOLERANCE_NOT_MET",
                    "errorEstimate is " + Require.text(error) + " against a tolerance of "
                            + Require.text(tolerance)
                            + ": the work limit, the method's own accuracy, or a fixed number of paths or steps came first"
                            + openInQuotes()));
        }
        if (restsOnRarePaths()) {
            warnings.add(
                    new Warning(
                            "HEAVY_TAIL",
                            "the model's volatility of variance is so high that extremely rare paths hold much of this"
                                    + " value, and no quote constrains them; cap the payoff, or use a model whose variance reverts to a mean"));
        }
        return warnings;
    }

    private String openInQuotes() {
        double open = method() instanceof MonteCarlo ? ModelVariants.surfaceError(presentValue()) : 0;
        return open > 0
                ? ". The surface leaves " + Require.text(open)
                        + " open, in its wings and between its expiries, which only more quotes or varianceSwapQuotes pin"
                : "";
    }

    private boolean restsOnRarePaths() {
        PricingProblem problem = trade.problem();
        return ForwardSwapOptionPayoff.onRealised(problem.payoff()) instanceof PathPayoff payoff
                && PayoffControls.of(payoff).restsOnRarePaths(problem.tails());
    }

    public Analytics analytics() {
        return AnalyticsCalculator.of(this);
    }

    public List<CashFlow> cashFlows() {
        return CashFlow.of(
                this,
                trade.problem().payments().size() > 1 || valuation.paths() > 0
                        ? valuation.figures().get()
                        : PricerFigures.NONE);
    }

    /** The position at other strikes, each in the unit of the contract's own. */
    public List<LadderRow> ladder(List<Double> strikes) {
        return StrikeLadder.of(this, strikes);
    }

    public List<Warning> ladderWarnings(List<Double> strikes) {
        return trade.claim()
                .map(claim -> InputWarnings.ofLadder(trade.contract(), claim, strikes))
                .orElse(List.of());
    }

    /** The mean payoff of a bumped or restruck problem. */
    public Estimate mean(PricingProblem problem) {
        return means(List.of(problem)).get(0);
    }

    /** The same from a formula, where there is one. */
    public Estimate quickestMean(PricingProblem problem) {
        return Pricers.QUICK_ROUTER.preciseMean(problem).orElseGet(() -> mean(problem));
    }

    /** The means of several such problems, which share what work they can. */
    public List<Estimate> means(List<PricingProblem> problems) {
        List<Optional<Estimate>> means = tryMeans(problems);
        return IntStream.range(0, problems.size())
                .mapToObj(i -> means.get(i)
                        .orElseThrow(() -> Pricers.ROUTER.refusal(problems.get(i), Auto.DEFAULT, "the moved contract")))
                .toList();
    }

    /**
     * Reprices on the frozen plan, else by the same method, else by AUTO. A bump can make a method inapplicable, as
     * when it lifts a cap above the variance already accrued.
     */
    private List<Optional<Estimate>> tryMeans(List<PricingProblem> problems) {
        List<PricingProblem> open = problems.stream()
                .filter(problem -> problem.knownMean().isEmpty())
                .toList();
        RepricingPlan plan = valuation.plan();
        List<Optional<Estimate>> planned =
                plan == null ? Collections.nCopies(open.size(), Optional.empty()) : plan.repriceAll(open);
        List<Optional<Estimate>> means = new ArrayList<>();
        int next = 0;
        for (PricingProblem problem : problems) {
            problem.execution().checkpoint();
            OptionalDouble known = problem.knownMean();
            means.add(
                    known.isPresent()
                            ? Optional.of(Estimate.known(known.getAsDouble()))
                            : planned.get(next++)
                                    .or(() -> Pricers.ROUTER
                                            .price(problem, method())
                                            .map(Valuation::estimate))
                                    .or(() -> Pricers.ROUTER
                                            .price(problem, new Auto(method().tolerance()))
                                            .map(Valuation::estimate)));
        }
        return means;
    }

    /** Empty if the mean cannot be computed: an analytic is left out rather than fail the price. */
    Optional<Estimate> optionalMean(PricingProblem problem) {
        try {
            return tryMeans(List.of(problem)).get(0).filter(estimate -> Double.isFinite(estimate.value()));
        } catch (NoConvergence | WorkLimitExceeded e) {
            return Optional.empty();
        }
    }
}
