package dev.cordillera.portfolio;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An orthonormal basis of the portfolio weights w that are vega neutral ({@code sum w K = 0}) and dollar neutral
 * ({@code sum w K^2 = 0}), for volatility strikes K.
 */
final class NeutralWeightBasis {
    /** Strikes that agree to this relative difference are equal. */
    private static final double EQUAL_STRIKE_TOLERANCE = 1e-10;

    private final boolean equalStrikes;
    private final RealMatrix basis;

    NeutralWeightBasis(double[] strikes) {
        int assets = strikes.length;
        double lowestStrike = StatUtils.min(strikes);
        equalStrikes = StatUtils.max(strikes) - lowestStrike <= EQUAL_STRIKE_TOLERANCE * lowestStrike;
        int count = equalStrikes ? 1 : 2;
        RealMatrix constraints = MatrixUtils.createRealMatrix(assets, count);
        constraints.setColumn(0, strikes);
        if (!equalStrikes) {
            // Spans the same plane as the squares, and keeps its digits when the strikes are close.
            constraints.setColumn(
                    1,
                    Arrays.stream(strikes)
                            .map(strike -> strike * (strike - lowestStrike))
                            .toArray());
        }
        basis = new QRDecomposition(constraints).getQ().getSubMatrix(0, assets - 1, count, assets - 1);
    }

    /** Whether the two constraints are one and the same. */
    boolean equalStrikes() {
        return equalStrikes;
    }

    int dimension() {
        return basis.getColumnDimension();
    }

    double[] weights(double[] coordinates) {
        return basis.operate(coordinates);
    }

    /** The coordinates of a vector's orthogonal projection onto the neutral subspace. */
    double[] coordinates(double[] vector) {
        return basis.preMultiply(vector);
    }
}
