package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.math.leastsquares.ResidualFunction.ResidualsAndJacobian;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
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
 * <p>Where the shift also moves inputs c of the {@link Parametrisation}, the right side gains the Hessian's block in x
 * and c, times {@code -dc/ds}.
 *
 * <p>Each error estimate is the change in the solution when one approximation is made differently.
 */
public final class ImplicitFunctionSensitivity {
    /** The bump for finite differences of the Jacobian, in search coordinates, where 1 is a large move. */
    private static final double JACOBIAN_BUMP = 1e-3;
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
    private final SearchCoordinates coordinates;
    private final double[] point;
    private final double[][] parameterSlopes;

    /** The coordinates that move: the first {@link #free} are unknowns inside their bounds, and the rest are inputs. */
    private final int[] moving;

    private final int free;
    /** The objective on the search's pricer, which is the cheaper one. */
    private final CalibrationResiduals searchObjective;
    /** The objective of the final refinement; null if the family has none. */
    private final @Nullable CalibrationResiduals refinedObjective;

    private ImplicitFunctionSensitivity(ModelFamily family, CalibrationTask task, AssetModel fitted) {
        this.task = task;
        this.parameters = fitted.parameters().size();
        Parametrisation parametrisation = family.parametrisation(task, fitted);
        this.coordinates = SearchCoordinates.withInputs(parametrisation, fitted);
        this.point = coordinates.point(fitted);
        int[] bound = coordinates.onBounds(point);
        int unknowns = point.length - parametrisation.inputCount();
        this.moving = IntStream.range(0, point.length)
                .filter(j -> j >= unknowns || Arrays.binarySearch(bound, j) < 0)
                .toArray();
        this.free = moving.length - parametrisation.inputCount();
        this.parameterSlopes = coordinates.parameterSlopes(point);
        this.searchObjective = new CalibrationResiduals(task, coordinates, family.pricer(task, fitted));
        this.refinedObjective = family.refinementPricer(task, fitted)
                .map(pricer -> new CalibrationResiduals(task, coordinates, pricer))
                .orElse(null);
    }

    /**
     * A shift of the quotes.
     *
     * @param volatilities how far the volatility of every quote moves, in the order of the sheet
     * @param inputs how far each input of the parametrisation moves
     */
    public record VolatilityShift(
            Supplier<double[]> volatilities, Function<Parametrisation, ParameterDerivatives> inputs) {
        public static VolatilityShift of(double[] volatilities) {
            return new VolatilityShift(
                    () -> volatilities, parametrisation -> ParameterDerivatives.zero(parametrisation.inputCount()));
        }
    }

    /** The derivatives of the parameters with respect to each of several shifts of the quotes. */
    public static List<ParameterDerivatives> of(
            ModelFamily family, CalibrationTask task, AssetModel fitted, List<VolatilityShift> shifts) {
        return new ImplicitFunctionSensitivity(family, task, fitted).sensitivitiesTo(shifts);
    }

    /** The residuals at a point, and their Jacobian with a row for each moving coordinate. */
    @SuppressWarnings("ArrayRecordComponent")
    private record LinearisedResiduals(double[] residuals, RealMatrix jacobian) {}

    /**
     * Another approximation of the system. Its difference from the best one, times the weight, is an error estimate.
     */
    private record AlternativeNewtonSystem(NewtonSystem system, double weight) {}

    /** {@code sum r_i r_i''} by central differences, and by one-sided ones. */
    private record SecondOrderHessianTerm(RealMatrix central, RealMatrix oneSided) {}

    private List<ParameterDerivatives> sensitivitiesTo(List<VolatilityShift> shifts) {
        if (free == 0) {
            return shifts.stream()
                    .map(shift -> inputMoves(shift).map(this::toParameters))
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
            VolatilityShift shift,
            NewtonSystem best,
            List<AlternativeNewtonSystem> alternatives) {
        task.execution().checkpoint();
        double[] sizes = shift.volatilities().get();
        double[] change = new double[sizes.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = sizes[i] == 0 ? 0 : sizes[i] * objective.residualDerivativeByQuote(i);
        }
        ParameterDerivatives inputs = inputMoves(shift);
        double[] moves = best.solve(change, inputs.values());
        List<double[]> errors = new ArrayList<>();
        errors.add(MathArrays.scale(JACOBIAN_ERROR, moves));
        for (AlternativeNewtonSystem alternative : alternatives) {
            double[] other = alternative.system.solve(change, inputs.values());
            errors.add(MathArrays.scale(alternative.weight, MathArrays.ebeSubtract(other, moves)));
        }
        inputs.errors().forEach(error -> errors.add(best.solve(new double[0], error)));
        return new ParameterDerivatives(moves, errors).map(this::toParameters);
    }

    /** In coordinates. */
    private ParameterDerivatives inputMoves(VolatilityShift shift) {
        double[] perCoordinate = Arrays.stream(moving, free, moving.length)
                .mapToDouble(
                        j -> coordinates.range(j).slope(coordinates.range(j).value(point[j])))
                .toArray();
        return shift.inputs()
                .apply(coordinates.parametrisation())
                .map(moves -> MathArrays.ebeDivide(moves, perCoordinate));
    }

    private double[] toParameters(double[] coordinateMoves) {
        double[] moves = new double[parameters];
        for (int a = 0; a < moving.length; a++) {
            for (int p = 0; p < parameters; p++) {
                moves[p] += coordinateMoves[a] * parameterSlopes[moving[a]][p];
            }
        }
        return moves;
    }

    /**
     * The theorem holds only at the exact minimum, and a search stops short of it. Takes one more Gauss-Newton step.
     */
    private LinearisedResiduals nearerMinimum(
            CalibrationResiduals objective, LinearisedResiduals atFit, NewtonSystem gaussNewton) {
        double[] step = gaussNewton.solve(atFit.residuals, new double[moving.length - free]);
        double fraction = Math.min(1, MAX_GAUSS_NEWTON_STEP / MathArrays.safeNorm(step));
        double[] moved = point.clone();
        for (int a = 0; a < free; a++) {
            moved[moving[a]] += fraction * step[a];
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
        double[] lower = coordinates.lowerBounds();
        double[] upper = coordinates.upperBounds();
        for (int a = 0; a < free; a++) {
            int j = moving[a];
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
        double[][] rows = IntStream.of(moving).mapToObj(j -> all[j]).toArray(double[][]::new);
        return new LinearisedResiduals(evaluation.values(), new Array2DRowRealMatrix(rows, false));
    }

    private RealMatrix zeroMatrix() {
        return new Array2DRowRealMatrix(free, moving.length);
    }
}
