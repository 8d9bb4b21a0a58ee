package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The law of a price on the paths that every observation so far has found between two levels, under Merton's model. It is
 * carried from one observation to the next by Gauss's rule on equal panels of the log price.
 */
final class SurvivingPrices {
    /** Covers the tails that are cut off. */
    static final double DOUBT = 1e-9;

    private static final int POINTS = 12;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS);

    /** Of the price over 100, at each node. */
    private final double[] logPrices;

    /** By observation to come: the chance at each node. */
    private final double[][] masses;

    /** The schedule's wait must be a quarter of a period or more, for the panels to resolve the first law. */
    SurvivingPrices(TrialInputs inputs, ReferenceMerton model, SeasonedSchedule schedule, double lower, double upper) {
        double reach = 8 * Math.sqrt(model.variation(0, schedule.endYears())) + (model.intensity() > 0 ? 2 : 0.1);
        double from = Math.max(log(lower / 100), -reach);
        double span = Math.min(log(upper / 100), reach) - from;
        int panels = (int) Math.ceil(span / (2 * model.volatility() * Math.sqrt(schedule.step())));
        double width = span / panels;
        logPrices = new double[panels * POINTS];
        Arrays.setAll(logPrices, i -> from + width * (Math.floorDiv(i, POINTS) + (1 + RULE.getPoint(i % POINTS)) / 2));
        DoubleUnaryOperator first = density(inputs, model, schedule.waitYears());
        DoubleUnaryOperator later = density(inputs, model, schedule.step());
        // A move depends only on its two points of the rule, and on the number of panels between them.
        double[][] moves = new double[POINTS][2 * logPrices.length];
        for (int point = 0; point < POINTS; point++) {
            double start = (panels + (1 + RULE.getPoint(point)) / 2) * width;
            Arrays.setAll(
                    moves[point],
                    i -> later.applyAsDouble(
                            width * (Math.floorDiv(i, POINTS) + (1 + RULE.getPoint(i % POINTS)) / 2) - start));
        }
        masses = new double[schedule.later() + 1][logPrices.length];
        Arrays.setAll(masses[0], i -> first.applyAsDouble(logPrices[i]));
        for (int k = 0; k < masses.length; k++) {
            for (int j = 0; j < logPrices.length; j++) {
                masses[k][j] *= width / 2 * RULE.getWeight(j % POINTS);
                int shift = (panels - j / POINTS) * POINTS;
                for (int i = 0; k + 1 < masses.length && i < logPrices.length; i++) {
                    masses[k + 1][i] += masses[k][j] * moves[j % POINTS][i + shift];
                }
            }
        }
    }

    /** A model and periods for which a few hundred nodes are enough. */
    static ReferenceMerton model(TrialInputs inputs) {
        ReferenceMerton jumps = ReferenceMerton.either(inputs);
        return new ReferenceMerton(inputs.spread(0.15, 0.5), jumps.intensity() / 2, jumps.mean(), jumps.deviation());
    }

    static SeasonedSchedule schedule(TrialInputs inputs, ReferenceModel model) {
        SeasonedSchedule any =
                SeasonedSchedule.freshOrNot(inputs, model, inputs.spread(0.06, 0.25), inputs.integer(1, 7));
        return new SeasonedSchedule(any.fixings(), any.step(), Math.max(any.waitYears(), any.step() / 4), any.later());
    }

    private static DoubleUnaryOperator density(TrialInputs inputs, ReferenceMerton model, double years) {
        GrossReturnLaw law = new MertonReturnLaw(model, years, inputs.growth(years));
        return x -> law.density(exp(x)) * exp(x);
    }

    /** The chance of surviving so many of the observations to come. */
    double chance(int observations) {
        return observations == 0 ? 1 : mean(observations, price -> 1);
    }

    /** The mean of a function of the price at the last of them, counted as 0 on the other paths. */
    double mean(int observations, DoubleUnaryOperator ofPrice) {
        return IntStream.range(0, logPrices.length)
                .mapToDouble(i -> masses[observations - 1][i] * ofPrice.applyAsDouble(100 * exp(logPrices[i])))
                .sum();
    }
}
