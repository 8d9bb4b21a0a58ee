package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.math.leastsquares.Residuals.Evaluation;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How a fit's parameters move with the quotes, without refitting.
 *
 * <p>At a minimum {@code J'r = 0} in every parameter that is neither held nor on a bound. Differentiating that to a
 * shift s of some quotes gives {@code (J'J + sum r_i r_i'') dx/ds = -J' dr/ds}. The second term, which Gauss and Newton
 * drop, matters on market fits; it comes from differences of the Jacobian.
 */
public final class QuoteSensitivity {
    private static final double STEP = 1e-3;
    /** A direction whose curvature is below this share of the largest is not determined by the quotes, and stays. */
    private static final double FLAT = 1e-12;

    /**
     * The derivatives to a parallel shift of one expiry's quoted volatilities.
     *
     * @param expiryYears as quoted, before any move
     * @param parameterSlopes in the order of the model's parameters, per unit of volatility
     */
    public record Expiry(double expiryYears, List<Double> parameterSlopes) {}

    private final FitTask task;
    private final AssetModel fitted;
    private final Unknowns unknowns;
    private final Objective objective;
    private final double[] point;
    private final int[] free;

    private QuoteSensitivity(Family family, FitTask task, AssetModel fitted) {
        this.task = task;
        this.fitted = fitted;
        this.unknowns = new Unknowns(family, fitted, task.fixed());
        this.objective = new Objective(family, task, unknowns, family.pricer(task, fitted));
        this.point = unknowns.point(fitted);
        int[] bound = unknowns.onBounds(point);
        this.free = IntStream.range(0, point.length)
                .filter(j -> Arrays.binarySearch(bound, j) < 0)
                .toArray();
    }

    /**
     * One entry for each expiry with usable quotes, earliest first.
     *
     * @param fitted what {@link Calibrator#fit} gave for this asset and request; it should have converged
     */
    public static List<Expiry> of(Underlying asset, FitToQuotes request, AssetModel fitted, Execution execution) {
        return Families.named(request.family()).sensitivity(FitTask.of(asset, request, execution), fitted);
    }

    static List<Expiry> atMinimum(Family family, FitTask task, AssetModel fitted) {
        List<QuoteSlice> slices = task.sheet().slices();
        List<IntToDoubleFunction> shifts = new ArrayList<>();
        int next = 0;
        for (QuoteSlice slice : slices) {
            int from = next;
            shifts.add(i -> i >= from && i < from + slice.size() ? 1 : 0);
            next += slice.size();
        }
        List<double[]> slopes = atMinimum(family, task, fitted, shifts);
        return IntStream.range(0, slices.size())
                .mapToObj(i -> new Expiry(
                        slices.get(i).years(),
                        Arrays.stream(slopes.get(i)).boxed().toList()))
                .toList();
    }

    /**
     * The parameters' slopes to each of several shifts.
     *
     * @param shifts each gives how far the volatility of every quote moves, in the order of the sheet
     */
    static List<double[]> atMinimum(Family family, FitTask task, AssetModel fitted, List<IntToDoubleFunction> shifts) {
        return new QuoteSensitivity(family, task, fitted).to(shifts);
    }

    private List<double[]> to(List<IntToDoubleFunction> shifts) {
        Evaluation base = objective.evaluate(point);
        double[][] jacobian = base.jacobian().get();
        RealMatrix inverse = free.length == 0 ? null : pseudoInverse(curvature(base.values(), jacobian));
        List<double[]> all = new ArrayList<>();
        for (IntToDoubleFunction shift : shifts) {
            task.execution().checkpoint();
            double[] slopes = new double[fitted.parameters().size()];
            if (inverse != null) {
                double[] moves = inverse.operate(pull(jacobian, shift));
                for (int a = 0; a < free.length; a++) {
                    Range range = unknowns.range(free[a]);
                    slopes[unknowns.places()[free[a]]] = moves[a] * range.slope(range.value(point[free[a]]));
                }
            }
            all.add(slopes);
        }
        return all;
    }

    /** {@code -J' dr/ds}. */
    private double[] pull(double[][] jacobian, IntToDoubleFunction shift) {
        double[] pull = new double[free.length];
        for (int i = 0, quotes = task.sheet().size(); i < quotes; i++) {
            double size = shift.applyAsDouble(i);
            if (size != 0) {
                double slope = size * objective.slopeToQuote(i);
                for (int a = 0; a < free.length; a++) {
                    pull[a] -= jacobian[free[a]][i] * slope;
                }
            }
        }
        return pull;
    }

    private RealMatrix curvature(double[] residuals, double[][] jacobian) {
        RealMatrix curvature = MatrixUtils.createRealMatrix(free.length, free.length);
        double[] least = unknowns.least();
        double[] most = unknowns.most();
        for (int a = 0; a < free.length; a++) {
            int j = free[a];
            double up = Math.min(STEP, most[j] - point[j]);
            double down = Math.min(STEP, point[j] - least[j]);
            Optional<double[][]> above = jacobianAt(j, up);
            Optional<double[][]> below = jacobianAt(j, -down);
            double width = (above.isPresent() ? up : 0) + (below.isPresent() ? down : 0);
            for (int b = 0; b < free.length; b++) {
                int k = free[b];
                double rise = dot(above.orElse(jacobian)[k], residuals) - dot(below.orElse(jacobian)[k], residuals);
                curvature.setEntry(a, b, dot(jacobian[j], jacobian[k]) + (width > 0 ? rise / width : 0));
            }
        }
        return curvature.add(curvature.transpose()).scalarMultiply(0.5);
    }

    private Optional<double[][]> jacobianAt(int coordinate, double step) {
        double[] moved = point.clone();
        moved[coordinate] += step;
        return objective.at(moved).map(there -> there.jacobian().get());
    }

    private static RealMatrix pseudoInverse(RealMatrix matrix) {
        SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
        double[] inverses = Arrays.stream(parts.getSingularValues())
                .map(value -> value > FLAT * parts.getNorm() ? 1 / value : 0)
                .toArray();
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(parts.getUT());
    }

    private static double dot(double[] first, double[] second) {
        return new ArrayRealVector(first, false).dotProduct(new ArrayRealVector(second, false));
    }
}
