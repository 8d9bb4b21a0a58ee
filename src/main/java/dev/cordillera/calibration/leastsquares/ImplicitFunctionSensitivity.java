package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.math.leastsquares.ResidualFunction.ResidualsAndJacobian;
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
 * Differentiates the parameters of a least-squares fit with respect to its quotes, by the implicit function theorem.
 *
 * <p>At a minimum {@code J'r = 0} in every parameter that is neither fixed nor on a bound, for residuals r with
 * Jacobian J. Differentiating with respect to a shift s of some quotes gives
 * {@code (J'J + sum r_i r_i'') dx/ds = -J' dr/ds}. The second-order term, which Gauss-Newton drops, matters on market
 * fits; it comes from finite differences of the Jacobian.
 *
 * <p>Each error estimate is the change in the solution when one approximation is made differently.
 */
public final class ImplicitFunctionSensitivity {
    /** The bump for finite differences of the Jacobian, in search coordinates, where 1 is a large move. */
    private static final double JACOBIAN_BUMP = 1e-3;
    /**
     * A direction with curvature below this fraction of the largest is undetermined by the quotes, and is held still.
     */
    private static final double SINGULAR_VALUE_CUTOFF = 1e-12;
    /** Jacobians come from one-sided differences over a millionth of a parameter, which leave about this relative error. */
    private static final double JACOBIAN_ERROR = 1e-5;
    /** A longer step to the minimum runs along a flat valley, where the quadratic model does not hold. */
    private static final double MAX_GAUSS_NEWTON_STEP = 0.1;
    /**
     * The weight of a simulated fit's extra error estimates. A refit's refinement starts from the search's result and
     * stops after a few Gauss-Newton steps, so it keeps part of the effect of the search's paths, and part of that of
     * dropping the second-order term. Measured against refits, this weight covers both.
     */
    private static final double SIMULATED_ERROR_WEIGHT = 2.0 / 3;

    private final CalibrationTask task;
    private final int parameters;
    private final FreeParameters freeParameters;
    private final double[] point;
    private final int[] free;
    /** The objective on the search's pricer, which is the cheaper one. */
    private final CalibrationResiduals searchObjective;
    /** The objective of the final refinement; null if the family has none. */
    private final @Nullable CalibrationResiduals refinedObjective;

    private ImplicitFunctionSensitivity(ModelFamily family, CalibrationTask task, AssetModel fitted) {
        this.task = task;
        this.parameters = fitted.parameters().size();
        this.freeParameters = new FreeParameters(family, fitted, task.fixed());
        this.point = freeParameters.point(fitted);
        int[] bound = freeParameters.onBounds(point);
        this.free = IntStream.range(0, point.length)
                .filter(j -> Arrays.binarySearch(bound, j) < 0)
                .toArray();
        this.searchObjective = new CalibrationResiduals(family, task, freeParameters, family.pricer(task, fitted));
        this.refinedObjective = family.refinementPricer(task, fitted)
                .map(pricer -> new CalibrationResiduals(family, task, freeParameters, pricer))
                .orElse(null);
    }

    /**
     * The derivatives of the parameters with respect to each of several shifts of the quotes.
     *
     * @param shifts each gives how far the volatility of every quote moves, in the order of the sheet
     */
    public static List<ParameterDerivatives> of(
            ModelFamily family, CalibrationTask task, AssetModel fitted, List<IntToDoubleFunction> shifts) {
        return new ImplicitFunctionSensitivity(family, task, fitted).sensitivitiesTo(shifts);
    }

    /** The residuals at a point, and their Jacobian with a row for each free parameter. */
    @SuppressWarnings("ArrayRecordComponent")
    private record LinearisedResiduals(double[] residuals, RealMatrix jacobian) {}

    /** The linear system for {@code dx/ds}, with the pseudo-inverse of its Hessian. */
    private record NewtonSystem(RealMatrix jacobian, RealMatrix inverseHessian) {
        static NewtonSystem of(RealMatrix jacobian, RealMatrix secondTerm) {
            RealMatrix symmetric = secondTerm.add(secondTerm.transpose()).scalarMultiply(0.5);
            return new NewtonSystem(
                    jacobian,
                    pseudoInverse(jacobian.multiply(jacobian.transpose()).add(symmetric)));
        }

        /** The move of the free coordinates that restores the minimum after a change of the residuals. */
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

    /**
     * Another approximation of the system. Its difference from the best one, times the weight, is an error estimate.
     */
    private record AlternativeNewtonSystem(NewtonSystem system, double weight) {}

    /** {@code sum r_i r_i''} by central differences, and by one-sided ones. */
    private record SecondOrderHessianTerm(RealMatrix central, RealMatrix oneSided) {}

    private List<ParameterDerivatives> sensitivitiesTo(List<IntToDoubleFunction> shifts) {
        if (free.length == 0) {
            return shifts.stream()
                    .map(shift -> new ParameterDerivatives(new double[parameters], List.of()))
                    .toList();
        }
        CalibrationResiduals minimised = refinedObjective == null ? searchObjective : refinedObjective;
        LinearisedResiduals onSearchPricer = linearise(searchObjective.evaluate(point));
        LinearisedResiduals atFit =
                refinedObjective == null ? onSearchPricer : linearise(refinedObjective.evaluate(point));
        NewtonSystem gaussNewton = NewtonSystem.of(atFit.jacobian, zeroMatrix());
        LinearisedResiduals minimum = nearerMinimum(minimised, atFit, gaussNewton);
        List<SecondOrderHessianTerm> terms =
                secondTerms(onSearchPricer.jacobian, List.of(minimum, atFit, onSearchPricer));

        NewtonSystem best = NewtonSystem.of(minimum.jacobian, terms.get(0).central);
        List<AlternativeNewtonSystem> alternatives = new ArrayList<>();
        alternatives.add(new AlternativeNewtonSystem(NewtonSystem.of(minimum.jacobian, terms.get(0).oneSided), 1));
        alternatives.add(new AlternativeNewtonSystem(NewtonSystem.of(atFit.jacobian, terms.get(1).central), 1));
        if (refinedObjective != null) {
            // The search's Jacobian is tried with both sets of residuals, since one difference may vanish by chance.
            Stream.of(
                            NewtonSystem.of(onSearchPricer.jacobian, terms.get(1).central),
                            NewtonSystem.of(onSearchPricer.jacobian, terms.get(2).central),
                            gaussNewton)
                    .forEach(system -> alternatives.add(new AlternativeNewtonSystem(system, SIMULATED_ERROR_WEIGHT)));
        }
        return shifts.stream()
                .map(shift -> slopes(minimised, shift, best, alternatives))
                .toList();
    }

    private ParameterDerivatives slopes(
            CalibrationResiduals objective,
            IntToDoubleFunction shift,
            NewtonSystem best,
            List<AlternativeNewtonSystem> alternatives) {
        task.execution().checkpoint();
        double[] change = new double[task.sheet().size()];
        for (int i = 0; i < change.length; i++) {
            double size = shift.applyAsDouble(i);
            change[i] = size == 0 ? 0 : size * objective.residualDerivativeByQuote(i);
        }
        double[] moves = best.solve(change);
        List<double[]> errors = new ArrayList<>();
        errors.add(toParameters(a -> JACOBIAN_ERROR * moves[a]));
        for (AlternativeNewtonSystem alternative : alternatives) {
            double[] other = alternative.system.solve(change);
            errors.add(toParameters(a -> alternative.weight * (other[a] - moves[a])));
        }
        return new ParameterDerivatives(toParameters(a -> moves[a]), errors);
    }

    private double[] toParameters(IntToDoubleFunction coordinateMove) {
        double[] moves = new double[parameters];
        int[] indices = freeParameters.indices();
        for (int a = 0; a < free.length; a++) {
            ParameterSearchRange range = freeParameters.range(free[a]);
            moves[indices[free[a]]] = coordinateMove.applyAsDouble(a) * range.slope(range.value(point[free[a]]));
        }
        return moves;
    }

    /**
     * The theorem holds only at the exact minimum, and a search stops short of it. Takes one more Gauss-Newton step.
     */
    private LinearisedResiduals nearerMinimum(
            CalibrationResiduals objective, LinearisedResiduals atFit, NewtonSystem gaussNewton) {
        double[] step = gaussNewton.solve(atFit.residuals);
        double fraction = Math.min(1, MAX_GAUSS_NEWTON_STEP / MathArrays.safeNorm(step));
        double[] moved = point.clone();
        for (int a = 0; a < free.length; a++) {
            moved[free[a]] += fraction * step[a];
        }
        return objective
                .at(moved)
                .filter(there -> MathArrays.safeNorm(there.values()) < MathArrays.safeNorm(atFit.residuals))
                .map(this::linearise)
                .orElse(atFit);
    }

    /**
     * The second-order term for each set of residuals. It costs two Jacobians a parameter, so it uses the search's
     * pricer.
     */
    private List<SecondOrderHessianTerm> secondTerms(RealMatrix jacobian, List<LinearisedResiduals> residualSets) {
        List<SecondOrderHessianTerm> terms = residualSets.stream()
                .map(set -> new SecondOrderHessianTerm(zeroMatrix(), zeroMatrix()))
                .toList();
        double[] lower = freeParameters.lowerBounds();
        double[] upper = freeParameters.upperBounds();
        for (int a = 0; a < free.length; a++) {
            int j = free[a];
            BumpedJacobian above = bumpedJacobian(j, Math.min(JACOBIAN_BUMP, upper[j] - point[j]), jacobian);
            BumpedJacobian below = bumpedJacobian(j, Math.max(-JACOBIAN_BUMP, lower[j] - point[j]), jacobian);
            RealMatrix central = above.slopeFrom(below);
            RealMatrix oneSided =
                    (above.step >= -below.step ? above : below).slopeFrom(new BumpedJacobian(0, jacobian));
            for (int set = 0; set < terms.size(); set++) {
                double[] residuals = residualSets.get(set).residuals;
                terms.get(set).central.setRow(a, central.operate(residuals));
                terms.get(set).oneSided.setRow(a, oneSided.operate(residuals));
            }
        }
        return terms;
    }

    /** The Jacobian at a step along one coordinate. */
    private record BumpedJacobian(double step, RealMatrix jacobian) {
        RealMatrix slopeFrom(BumpedJacobian other) {
            return jacobian.subtract(other.jacobian).scalarMultiply(step == other.step ? 0 : 1 / (step - other.step));
        }
    }

    /** Where the bumped model is infeasible, returns the unbumped Jacobian with a step of zero. */
    private BumpedJacobian bumpedJacobian(int coordinate, double step, RealMatrix unmoved) {
        double[] moved = point.clone();
        moved[coordinate] += step;
        return searchObjective
                .at(moved)
                .map(there -> new BumpedJacobian(step, linearise(there).jacobian))
                .orElse(new BumpedJacobian(0, unmoved));
    }

    private LinearisedResiduals linearise(ResidualsAndJacobian evaluation) {
        double[][] all = evaluation.jacobian().get();
        double[][] rows = IntStream.of(free).mapToObj(j -> all[j]).toArray(double[][]::new);
        return new LinearisedResiduals(evaluation.values(), new Array2DRowRealMatrix(rows, false));
    }

    private RealMatrix zeroMatrix() {
        return new Array2DRowRealMatrix(free.length, free.length);
    }

    private static RealMatrix pseudoInverse(RealMatrix matrix) {
        SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
        double[] inverses = Arrays.stream(parts.getSingularValues())
                .map(value -> value > SINGULAR_VALUE_CUTOFF * parts.getNorm() ? 1 / value : 0)
                .toArray();
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(parts.getUT());
    }
}
