package dev.cordillera.calibration;

import dev.cordillera.calibration.QuoteSensitivity.Slopes;
import dev.cordillera.math.leastsquares.Residuals.Evaluation;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates a least-squares fit to its quotes, by the implicit function theorem.
 *
 * <p>At a minimum {@code J'r = 0} in every parameter that is neither held nor on a bound. Differentiating that to a
 * shift s of some quotes gives {@code (J'J + sum r_i r_i'') dx/ds = -J' dr/ds}. The second term, which Gauss and Newton
 * drop, matters on market fits; it comes from differences of the Jacobian.
 *
 * <p>Each error is the gap to the solution of that system with one approximation made differently.
 */
final class ImplicitDerivatives {
    /** The step of the Jacobian's differences, in the search's coordinates, where 1 is a large move. */
    private static final double STEP = 1e-3;
    /** A direction whose curvature is below this share of the largest is not determined by the quotes, and stays. */
    private static final double FLAT = 1e-12;
    /** Jacobians come from one-sided differences over a millionth of a parameter, which leave about this relative error. */
    private static final double JACOBIAN_ERROR = 1e-5;
    /** A longer step to the minimum runs along a flat valley, where the quadratic model does not hold. */
    private static final double LONGEST_STEP = 0.1;
    /**
     * The share of a gap that counts as a simulated fit's error. A refit's polish starts from the search's answer and
     * stops after a few Gauss-Newton steps, so it keeps part of both gaps. Measured against refits, this share covers it.
     */
    private static final double POLISHED_SHARE = 2.0 / 3;

    private final FitTask task;
    private final int parameters;
    private final Unknowns unknowns;
    private final double[] point;
    private final int[] free;
    /** The objective of the search, which is the cheaper. */
    private final Objective searched;
    /** The objective that the fit minimised in the end, where that is another. */
    private final @Nullable Objective polished;

    private ImplicitDerivatives(Family family, FitTask task, AssetModel fitted) {
        this.task = task;
        this.parameters = fitted.parameters().size();
        this.unknowns = new Unknowns(family, fitted, task.fixed());
        this.point = unknowns.point(fitted);
        int[] bound = unknowns.onBounds(point);
        this.free = IntStream.range(0, point.length)
                .filter(j -> Arrays.binarySearch(bound, j) < 0)
                .toArray();
        this.searched = new Objective(family, task, unknowns, family.pricer(task, fitted));
        this.polished = family.polishPricer(task, fitted)
                .map(pricer -> new Objective(family, task, unknowns, pricer))
                .orElse(null);
    }

    /**
     * The parameters' slopes to each of several shifts.
     *
     * @param shifts each gives how far the volatility of every quote moves, in the order of the sheet
     */
    static List<Slopes> of(Family family, FitTask task, AssetModel fitted, List<IntToDoubleFunction> shifts) {
        return new ImplicitDerivatives(family, task, fitted).to(shifts);
    }

    /** The residuals at a point, and their Jacobian with a row for each free parameter. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Linearisation(double[] residuals, RealMatrix jacobian) {}

    /** The system for the slopes, factorised. */
    private record NewtonSystem(RealMatrix jacobian, RealMatrix inverseHessian) {
        static NewtonSystem of(RealMatrix jacobian, RealMatrix secondTerm) {
            RealMatrix symmetric = secondTerm.add(secondTerm.transpose()).scalarMultiply(0.5);
            return new NewtonSystem(
                    jacobian,
                    pseudoInverse(jacobian.multiply(jacobian.transpose()).add(symmetric)));
        }

        /** The move of the free coordinates that answers a change of the residuals. */
        double[] solve(double[] change) {
            double[] gradient = new double[jacobian.getRowDimension()];
            for (int i = 0; i < change.length; i++) {
                for (int a = 0; change[i] != 0 && a < gradient.length; a++) {
                    gradient[a] -= jacobian.getEntry(a, i) * change[i];
                }
            }
            return inverseHessian.operate(gradient);
        }
    }

    /** Another way to the slopes, and the share of its gap that counts as an error. */
    private record Alternative(NewtonSystem system, double share) {}

    /** {@code sum r_i r_i''} by central differences, and by one-sided ones. */
    private record SecondTerm(RealMatrix central, RealMatrix oneSided) {}

    private List<Slopes> to(List<IntToDoubleFunction> shifts) {
        if (free.length == 0) {
            return shifts.stream()
                    .map(shift -> new Slopes(new double[parameters], List.of()))
                    .toList();
        }
        Objective minimised = polished == null ? searched : polished;
        Linearisation rough = linearise(searched.evaluate(point));
        Linearisation stopped = polished == null ? rough : linearise(polished.evaluate(point));
        NewtonSystem gaussNewton = NewtonSystem.of(stopped.jacobian, square());
        Linearisation minimum = nearerMinimum(minimised, stopped, gaussNewton);
        List<SecondTerm> terms = secondTerms(rough.jacobian, List.of(minimum, stopped, rough));

        NewtonSystem best = NewtonSystem.of(minimum.jacobian, terms.get(0).central);
        List<Alternative> alternatives = new ArrayList<>();
        alternatives.add(new Alternative(NewtonSystem.of(minimum.jacobian, terms.get(0).oneSided), 1));
        alternatives.add(new Alternative(NewtonSystem.of(stopped.jacobian, terms.get(1).central), 1));
        if (polished != null) {
            // The search's paths are tried with each set of residuals, since one gap alone may vanish by chance.
            Stream.of(
                            NewtonSystem.of(rough.jacobian, terms.get(1).central),
                            NewtonSystem.of(rough.jacobian, terms.get(2).central),
                            gaussNewton)
                    .forEach(system -> alternatives.add(new Alternative(system, POLISHED_SHARE)));
        }
        return shifts.stream()
                .map(shift -> slopes(minimised, shift, best, alternatives))
                .toList();
    }

    private Slopes slopes(
            Objective objective, IntToDoubleFunction shift, NewtonSystem best, List<Alternative> alternatives) {
        task.execution().checkpoint();
        double[] change = new double[task.sheet().size()];
        for (int i = 0; i < change.length; i++) {
            double size = shift.applyAsDouble(i);
            change[i] = size == 0 ? 0 : size * objective.slopeToQuote(i);
        }
        double[] moves = best.solve(change);
        List<double[]> errors = new ArrayList<>();
        errors.add(toParameters(a -> JACOBIAN_ERROR * moves[a]));
        for (Alternative alternative : alternatives) {
            double[] other = alternative.system.solve(change);
            errors.add(toParameters(a -> alternative.share * (other[a] - moves[a])));
        }
        return new Slopes(toParameters(a -> moves[a]), errors);
    }

    private double[] toParameters(IntToDoubleFunction coordinateMove) {
        double[] moves = new double[parameters];
        int[] places = unknowns.places();
        for (int a = 0; a < free.length; a++) {
            Range range = unknowns.range(free[a]);
            moves[places[free[a]]] = coordinateMove.applyAsDouble(a) * range.slope(range.value(point[free[a]]));
        }
        return moves;
    }

    /** A search stops short of the minimum, at which alone the theorem holds. This takes one more Gauss-Newton step. */
    private Linearisation nearerMinimum(Objective objective, Linearisation stopped, NewtonSystem gaussNewton) {
        double[] step = gaussNewton.solve(stopped.residuals);
        double share = Math.min(1, LONGEST_STEP / MathArrays.safeNorm(step));
        double[] moved = point.clone();
        for (int a = 0; a < free.length; a++) {
            moved[free[a]] += share * step[a];
        }
        return objective
                .at(moved)
                .filter(there -> MathArrays.safeNorm(there.values()) < MathArrays.safeNorm(stopped.residuals))
                .map(this::linearise)
                .orElse(stopped);
    }

    /** The second term for each set of residuals. It needs two Jacobians a parameter, so it uses the search's pricer. */
    private List<SecondTerm> secondTerms(RealMatrix jacobian, List<Linearisation> residualSets) {
        List<SecondTerm> terms = residualSets.stream()
                .map(set -> new SecondTerm(square(), square()))
                .toList();
        double[] least = unknowns.least();
        double[] most = unknowns.most();
        for (int a = 0; a < free.length; a++) {
            int j = free[a];
            Neighbour above = neighbour(j, Math.min(STEP, most[j] - point[j]), jacobian);
            Neighbour below = neighbour(j, Math.max(-STEP, least[j] - point[j]), jacobian);
            RealMatrix central = above.slopeFrom(below);
            RealMatrix oneSided = (above.step >= -below.step ? above : below).slopeFrom(new Neighbour(0, jacobian));
            for (int set = 0; set < terms.size(); set++) {
                double[] residuals = residualSets.get(set).residuals;
                terms.get(set).central.setRow(a, central.operate(residuals));
                terms.get(set).oneSided.setRow(a, oneSided.operate(residuals));
            }
        }
        return terms;
    }

    /** The Jacobian at a step along one coordinate. */
    private record Neighbour(double step, RealMatrix jacobian) {
        RealMatrix slopeFrom(Neighbour other) {
            return jacobian.subtract(other.jacobian).scalarMultiply(step == other.step ? 0 : 1 / (step - other.step));
        }
    }

    /** Where the model does not exist, the step is zero. */
    private Neighbour neighbour(int coordinate, double step, RealMatrix unmoved) {
        double[] moved = point.clone();
        moved[coordinate] += step;
        return searched.at(moved)
                .map(there -> new Neighbour(step, linearise(there).jacobian))
                .orElse(new Neighbour(0, unmoved));
    }

    private Linearisation linearise(Evaluation evaluation) {
        double[][] all = evaluation.jacobian().get();
        double[][] rows = IntStream.of(free).mapToObj(j -> all[j]).toArray(double[][]::new);
        return new Linearisation(evaluation.values(), new Array2DRowRealMatrix(rows, false));
    }

    private RealMatrix square() {
        return new Array2DRowRealMatrix(free.length, free.length);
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
}
