package dev.cordillera.model.heston;

import dev.cordillera.math.Execution;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.ExpectedVolatility;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.util.FastMath;

/**
 * {@code E sqrt(v) = integral of (1 - L(u)) u^(-3/2) du / (2 sqrt(pi))}, where {@code L(u) = E exp(-u v)} is the Laplace
 * transform of a noncentral chi-square. The integrand is analytic in ln u, where the trapezoid rule converges geometrically.
 */
public record HestonExpectedVolatility(HestonProcess process) implements ExpectedVolatility {
    /** The step in ln u. The rule's error is about {@code exp(-pi^2 / step)}, or 2e-11. */
    private static final double STEP = 0.4;

    /** Steps on each side of {@code u = 1 / E v}. The integrand falls like {@code exp(-|ln u| / 2)}, to 1e-12 there. */
    private static final int STEPS = 140;

    /** The mean can change like the root of the time since a piece of theta began. Panels shrink by 4 towards that start. */
    private static final int PANELS = 8;

    @Override
    public double integral(double from, double to, StepFunction weight, GaussLegendreRule rule, Execution execution) {
        double sum = 0;
        for (StepFunction.ConstantInterval piece : process.theta().pieces(from, to)) {
            double end = 1;
            for (int panel = 1; panel <= PANELS; panel++) {
                execution.checkpoint();
                double start = panel == PANELS ? 0 : end / 2;
                sum += overPanel(piece, start, end, weight, rule);
                end = start;
            }
        }
        return sum;
    }

    /**
     * A panel is a range of the root of the share of a piece that has passed. Where the weight steps within it, as it does
     * twice a week on a trading clock, the mean is interpolated between the rule's nodes.
     */
    private double overPanel(
            StepFunction.ConstantInterval piece,
            double start,
            double end,
            StepFunction weight,
            GaussLegendreRule rule) {
        DoubleUnaryOperator time = root -> piece.from() + piece.length() * root * root;
        DoubleUnaryOperator integrand = root -> 2 * root * piece.length() * at(time.applyAsDouble(root));
        List<StepFunction.ConstantInterval> stretches =
                weight.pieces(time.applyAsDouble(start), time.applyAsDouble(end));
        if (stretches.size() <= 1) {
            return weight.at(time.applyAsDouble(start)) * rule.integral(integrand, start, end);
        }
        double[] nodes = new double[rule.size()];
        Arrays.setAll(nodes, i -> start + (end - start) * (1 + rule.point(i)) / 2);
        PolynomialFunctionLagrangeForm interpolated = new PolynomialFunctionLagrangeForm(
                nodes, Arrays.stream(nodes).map(integrand).toArray());
        double sum = 0;
        for (StepFunction.ConstantInterval stretch : stretches) {
            sum += stretch.value()
                    * rule.integral(
                            interpolated::value,
                            Math.sqrt((stretch.from() - piece.from()) / piece.length()),
                            Math.sqrt((stretch.to() - piece.from()) / piece.length()));
        }
        return sum;
    }

    private double at(double time) {
        double kappa = process.kappa();
        double halfSigmaSquared = process.sigma() * process.sigma() / 2;
        double carried = process.v0() * FastMath.exp(-kappa * time);
        List<StepFunction.ConstantInterval> pieces = process.theta().pieces(0, time);
        // The integral of exp(-kappa s) up to the time since each piece began, and then 0.
        double[] ages = new double[pieces.size() + 1];
        double mean = carried;
        for (int i = pieces.size() - 1; i >= 0; i--) {
            ages[i] = ExponentialDecay.integral(kappa, time - pieces.get(i).from());
            mean += kappa * pieces.get(i).value() * (ages[i] - ages[i + 1]);
        }
        double sum = 0;
        for (int k = -STEPS; k <= STEPS && mean > 0; k++) {
            double u = FastMath.exp(k * STEP) / mean;
            double exponent = u * carried / (1 + halfSigmaSquared * u * ages[0]);
            for (int i = 0; i < pieces.size(); i++) {
                double reach = u * (ages[i] - ages[i + 1]) / (1 + halfSigmaSquared * u * ages[i + 1]);
                double spread = halfSigmaSquared * reach;
                exponent += kappa * pieces.get(i).value() * reach * (spread > 0 ? FastMath.log1p(spread) / spread : 1);
            }
            sum -= FastMath.expm1(-exponent) / Math.sqrt(u);
        }
        return sum * STEP / (2 * Math.sqrt(Math.PI));
    }
}
