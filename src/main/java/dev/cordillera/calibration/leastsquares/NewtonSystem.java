package dev.cordillera.calibration.leastsquares;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * The linear system that keeps a least-squares fit at its minimum. Its coordinates are the unknowns and then the inputs.
 *
 * @param jacobian of the residuals, with a row for each coordinate
 * @param hessian half that of the sum of squares, with a row for each unknown and a column for each coordinate
 * @param inverse the pseudo-inverse of its block in the unknowns
 */
record NewtonSystem(RealMatrix jacobian, RealMatrix hessian, RealMatrix inverse) {

    /** A direction with curvature below this fraction of the largest is undetermined by the quotes, and is held still. */
    private static final double SINGULAR_VALUE_CUTOFF = 1e-12;

    /** The system with a second-order term, {@code sum r_i r_i''}, in the shape of the Hessian. */
    static NewtonSystem of(RealMatrix jacobian, RealMatrix secondTerm) {
        int last = secondTerm.getRowDimension() - 1;
        RealMatrix hessian = jacobian.getSubMatrix(0, last, 0, jacobian.getColumnDimension() - 1)
                .multiply(jacobian.transpose())
                .add(secondTerm);
        RealMatrix block = hessian.getSubMatrix(0, last, 0, last);
        return new NewtonSystem(
                jacobian, hessian, pseudoInverse(block.add(block.transpose()).scalarMultiply(0.5)));
    }

    /** The move of every coordinate after a change of the first residuals and a move of the inputs. */
    double[] solve(double[] change, double[] inputMoves) {
        int unknowns = hessian.getRowDimension();
        double[] gradient = hessian.operate(MathArrays.concatenate(new double[unknowns], inputMoves));
        for (int i = 0; i < change.length; i++) {
            for (int a = 0; change[i] != 0 && a < unknowns; a++) {
                gradient[a] += jacobian.getEntry(a, i) * change[i];
            }
        }
        return MathArrays.concatenate(inverse.operate(MathArrays.scale(-1, gradient)), inputMoves);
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
