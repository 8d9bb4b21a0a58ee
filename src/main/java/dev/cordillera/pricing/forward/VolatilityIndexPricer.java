package dev.cordillera.pricing.forward;

import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VolatilityIndexFuture;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.closedform.ClosedFormPricer;
import dev.cordillera.pricing.method.ClosedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** VIX futures and options, from the model's {@link VolatilityIndexLaw}. */
public final class VolatilityIndexPricer implements ClosedFormPricer {
    static final String SUPPORTED_MODELS =
            "a volatility index is priced by quadrature, under HESTON, BATES, THREE_HALVES, BERGOMI and BERGOMI_TWO_FACTOR";

    private static final double POINTS = VolatilityIndexPayoff.POINTS_PER_DEVIATION;

    /** The model's future may miss the listed one by this many points without a warning, as a fit may miss its quotes. */
    private static final double MOST_MISS_POINTS = 1;

    @Override
    public PricerOffer offer(PricingProblem problem, ClosedForm method) {
        if (!(problem.payoff() instanceof VolatilityIndexPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (problem.dynamics().find(VolatilityIndexLaw.class).isEmpty()) {
            return PricerOffer.declined(SUPPORTED_MODELS);
        }
        return PricerOffer.of(() -> {
            ForwardVarianceOptions options = options(problem, List.of(payoff));
            double future = POINTS * options.mean();
            Valuation valuation = Valuation.of(estimate(options, payoff, 0), method)
                    .withPlan(new StrikesTogether(VolatilityIndexPricer::ladder))
                    .withFigures(() -> PricerFigures.ofMeans(Map.of(ReportedMean.FUTURE, future)));
            return missedFuture(problem.assets().get(0), payoff.expiry(), future)
                    .map(valuation::withWarning)
                    .orElse(valuation);
        });
    }

    private static List<Estimate> ladder(PricingProblem problem, List<Payoff> payoffs) {
        ForwardVarianceOptions options = options(problem, payoffs);
        return IntStream.range(0, payoffs.size())
                .mapToObj(i -> estimate(options, (VolatilityIndexPayoff) payoffs.get(i), i))
                .toList();
    }

    private static ForwardVarianceOptions options(PricingProblem problem, List<Payoff> payoffs) {
        VolatilityIndexPayoff base = (VolatilityIndexPayoff) problem.payoff();
        double[] strikes = base.type() == null
                ? new double[0]
                : payoffs.stream()
                        .mapToDouble(payoff -> ((VolatilityIndexPayoff) payoff).strike() / POINTS)
                        .toArray();
        return problem.dynamics()
                .find(VolatilityIndexLaw.class)
                .orElseThrow()
                .onIndex(base.expiry(), base.windowEnd(), strikes);
    }

    private static Estimate estimate(ForwardVarianceOptions options, VolatilityIndexPayoff payoff, int index) {
        OptionType type = payoff.type();
        return type != null
                ? StrikesTogether.option(options, type, index, payoff.strike(), POINTS)
                : Estimate.exact(-payoff.strike(), payoff.strike())
                        .plus(POINTS, Estimate.deterministic(options.mean(), options.meanGap(), options.roughError()));
    }

    /** The warning, if the market lists a future of this expiry and the model is far from it. */
    private static Optional<Warning> missedFuture(Underlying asset, double expiry, double future) {
        VolatilityIndexQuotes index = asset.asset().volatilityIndex();
        List<VolatilityIndexFuture> listed = index == null ? List.of() : index.futures();
        for (int i = 0; i < listed.size(); i++) {
            VolatilityIndexFuture quote = listed.get(i);
            String pointer = asset.pointer() + "/volatilityIndex/futures/" + i;
            double years = asset.axis().years(quote.expiryDate(), quote.expiryYears(), pointer + "/expiry");
            if (YearFractions.same(years, expiry) && Math.abs(future - quote.price()) > MOST_MISS_POINTS) {
                return Optional.of(
                        Warning.poorFit(
                                "the model's future is " + Require.text(Math.rint(100 * future) / 100) + ", and "
                                        + pointer
                                        + " is listed at " + Require.text(quote.price())
                                        + "; a BERGOMI_TWO_FACTOR fit to this market meets it, unless varianceSwapQuotes fix the curve otherwise"));
            }
        }
        return Optional.empty();
    }
}
