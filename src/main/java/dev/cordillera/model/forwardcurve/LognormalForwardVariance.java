package dev.cordillera.model.forwardcurve;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.math.WeightedPoints;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import dev.cordillera.model.logvariance.LogVarianceFactor;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * Forward variance under Bergomi's models. A quadrature in time makes it a {@link LognormalSum}. Each level of refinement
 * has more points in time and in both normals, so the gap between two levels shows every error.
 *
 * @param process whose expected variance is flat between its steps
 */
public record LognormalForwardVariance(LogVarianceProcess process) implements VolatilityIndexLaw, ForwardSwapLaw {
    private static final List<GaussLegendreRule> TIME_RULES = legendre(4, 6, 9, 14, 22);

    /** For a period of a schedule that is short against the factors' decay. */
    private static final List<GaussLegendreRule> SHORT_PERIOD_RULES = legendre(2, 3, 4, 5, 6);

    private static final List<GaussLegendreRule> PANEL_RULES = legendre(11, 14, 18, 24, 32);

    private static final List<? extends GaussIntegrator> HERMITE_RULES = IntStream.of(4, 7, 12, 24, 48)
            .mapToObj(new GaussIntegratorFactory()::hermite)
            .toList();

    /** The fastest factor decays by this exponent over the first panel of time. Each later panel doubles the span. */
    private static final double FIRST_PANEL_DECAY = 1;

    /** A period is short if the fastest factor decays by less than this exponent over it. */
    private static final double SHORT_PERIOD_DECAY = 0.25;

    /** Rounding, and the tails that the panels leave out. */
    private static final double RELATIVE_ERROR = 1e-13;

    @Override
    public ForwardVarianceOptions onIndex(double expiry, double end, double[] strikes) {
        return options(level -> variation(expiry, expiry, end, level), true, strikes);
    }

    @Override
    public ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes) {
        return options(level -> variation(exercise, from, to, level), false, strikes);
    }

    @Override
    public ForwardVarianceOptions onSquaredReturns(
            double exercise, double[] years, double[] drifts, double[] strikes, Execution execution) {
        return options(level -> squares(exercise, years, drifts, level, execution), false, strikes);
    }

    /** Options on the variation over some periods, each of whose variances is fixed at its start and held through it. */
    public ForwardVarianceOptions onFixedVariances(double exercise, List<ConstantInterval> periods, double[] strikes) {
        CurveLoadings loadings = CurveLoadings.at(process, exercise);
        LognormalSum sum = new LognormalSum(Execution.SERIAL);
        for (ConstantInterval period : periods) {
            sum.add(period.value() * period.length(), loadings.first(period.from()), loadings.second(period.from()));
        }
        return options(level -> sum, false, strikes);
    }

    private static ForwardVarianceOptions options(IntFunction<LognormalSum> byLevel, boolean root, double[] strikes) {
        return ForwardVarianceOptions.refined(
                level -> byLevel.apply(level).options(root, strikes, PANEL_RULES.get(level), HERMITE_RULES.get(level)),
                TIME_RULES.size(),
                RELATIVE_ERROR);
    }

    /** A panel has one Gauss rule for the curve as its weight, however many steps the curve takes within it. */
    private LognormalSum variation(double exercise, double from, double to, int level) {
        GaussLegendreRule rule = TIME_RULES.get(level);
        CurveLoadings loadings = CurveLoadings.at(process, exercise);
        LognormalSum sum = new LognormalSum(Execution.SERIAL);
        double[] edges = panelEdges(from, to);
        for (int panel = 1; panel < edges.length; panel++) {
            WeightedPoints nodes = nodes(rule, edges[panel - 1], edges[panel]);
            if (nodes.size() > rule.size()) {
                nodes = nodes.reducedTo(rule.size(), edges[panel - 1], edges[panel]);
            }
            for (int i = 0; i < nodes.size(); i++) {
                double time = nodes.points()[i];
                sum.add(nodes.weights()[i], loadings.first(time), loadings.second(time));
            }
        }
        return sum;
    }

    /**
     * A return is {@code drift - I / 2 + N}, with I the integrated variance and N a martingale of that quadratic variation,
     * so its mean square is {@code drift^2 + (1 - drift) E I + E I^2 / 4 - E I N}. The last two are integrals over times
     * {@code u < t} of {@code v(u) v(t) / 2} and of {@code sqrt(v(u)) v(t) sum rho sigma exp(-kappa (t - u))}, whose conditional means are
     * lognormal too.
     */
    private LognormalSum squares(double exercise, double[] years, double[] drifts, int level, Execution execution) {
        CurveLoadings loadings = CurveLoadings.at(process, exercise);
        LognormalSum sum = new LognormalSum(execution);
        sum.add(Arrays.stream(drifts).map(drift -> drift * drift).sum(), 0, 0);
        for (int period = 0; period < drifts.length; period++) {
            double end = years[period + 1];
            boolean brief = fastestSpeed() * (end - years[period]) < SHORT_PERIOD_DECAY;
            GaussLegendreRule rule = (brief ? SHORT_PERIOD_RULES : TIME_RULES).get(level);
            WeightedPoints earlier = nodes(rule, panelEdges(years[period], end));
            for (int i = 0; i < earlier.size(); i++) {
                double time = earlier.points()[i];
                double weight = earlier.weights()[i];
                sum.add((1 - drifts[period]) * weight, loadings.first(time), loadings.second(time));
                addProducts(sum, loadings, time, weight, nodes(rule, panelEdges(time, end)));
            }
        }
        return sum;
    }

    private void addProducts(
            LognormalSum sum, CurveLoadings loadings, double time, double weight, WeightedPoints later) {
        double first = loadings.first(time);
        double second = loadings.second(time);
        double rootWeight = weight / Math.sqrt(process.mean().at(time)) * FastMath.exp(-process.logVariance(time) / 8);
        for (int j = 0; j < later.size(); j++) {
            double lag = later.points()[j] - time;
            double laterFirst = loadings.first(time + lag);
            double laterSecond = loadings.second(time + lag);
            double logCovariance = 0;
            double leverage = 0;
            for (int i = 0; i < process.factorCount(); i++) {
                LogVarianceFactor factor = process.factor(i);
                double response = factor.sigma() * FastMath.exp(-factor.kappa() * lag);
                logCovariance += response * process.covarianceWithLog(i, time);
                leverage += response * factor.rho();
            }
            double root = FastMath.exp(logCovariance / 2);
            sum.add(weight * later.weights()[j] * root * root / 2, first + laterFirst, second + laterSecond);
            sum.add(
                    -leverage * rootWeight * later.weights()[j] * root,
                    first / 2 + laterFirst,
                    second / 2 + laterSecond);
        }
    }

    private double fastestSpeed() {
        return Math.max(
                process.factor(0).kappa(),
                process.factor(process.factorCount() - 1).kappa());
    }

    private double[] panelEdges(double from, double to) {
        DoubleStream.Builder edges = DoubleStream.builder().add(from);
        for (double span = FIRST_PANEL_DECAY / fastestSpeed(); from + span < to; span *= 2) {
            edges.add(from + span);
        }
        return edges.add(to).build().toArray();
    }

    /** The rule on each flat piece of each panel, with the curve in its weights. Pieces without variance are left out. */
    private WeightedPoints nodes(GaussLegendreRule rule, double... edges) {
        List<ConstantInterval> pieces = new ArrayList<>();
        for (int panel = 1; panel < edges.length; panel++) {
            pieces.addAll(process.mean().level().pieces(edges[panel - 1], edges[panel]));
        }
        pieces.removeIf(piece -> piece.value() == 0 || YearFractions.same(piece.from(), piece.to()));
        WeightedPoints nodes =
                new WeightedPoints(new double[pieces.size() * rule.size()], new double[pieces.size() * rule.size()]);
        int next = 0;
        for (ConstantInterval piece : pieces) {
            double half = piece.length() / 2;
            for (int i = 0; i < rule.size(); i++) {
                nodes.points()[next] = piece.from() + half * (1 + rule.point(i));
                nodes.weights()[next++] = half * rule.weight(i) * piece.value();
            }
        }
        return nodes;
    }

    private static List<GaussLegendreRule> legendre(int... sizes) {
        return IntStream.of(sizes).mapToObj(GaussLegendreRule::new).toList();
    }
}
