package dev.cordillera.payoff;

import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Rewrites arithmetic on prices, which are {@code scale exp(exponent)}, as arithmetic on their exponents. So
 * {@code ln(price / previous)} costs no exponential and no logarithm, and the growth of a ratio is seen to be that of one
 * period's return. Each method is empty where its operands have no such form.
 */
final class Exponentials {
    private Exponentials() {}

    /** The scale is positive and finite. */
    private record ScaledExponential(double scale, Expression exponent) {
        static Optional<ScaledExponential> of(Expression value) {
            boolean scaled =
                    value.operation == Operation.AFFINE && value.q == 0 && value.p > 0 && Double.isFinite(value.p);
            Expression inner = scaled ? value.operands.get(0) : value;
            return inner.operation == Operation.EXP
                    ? Optional.of(new ScaledExponential(scaled ? value.p : 1, inner.operands.get(0)))
                    : Optional.empty();
        }

        Expression logarithm() {
            return exponent.plus(StrictMath.log(scale));
        }
    }

    static Optional<Expression> logarithm(Expression value) {
        return ScaledExponential.of(value).map(ScaledExponential::logarithm);
    }

    static Optional<Expression> quotient(Expression dividend, Expression divisor) {
        return ScaledExponential.of(divisor)
                .flatMap(lower -> dividend.isConstant()
                        ? Optional.of(lower.exponent.times(-1).exp().times(dividend.p / lower.scale))
                        : ScaledExponential.of(dividend)
                                .map(upper -> upper.exponent
                                        .minus(lower.exponent)
                                        .exp()
                                        .times(upper.scale / lower.scale)));
    }

    /** For an operation that commutes with the exponential, as the least and the greatest do. */
    static Optional<Expression> monotone(Expression first, Expression second, BinaryOperator<Expression> operation) {
        return logarithm(first)
                .flatMap(one -> logarithm(second)
                        .map(other -> operation.apply(one, other).exp()));
    }

    /**
     * Combines the logarithms of two prices, if one is the least or greatest of several. That one is rounded through its
     * logarithm, so the other must be too: the highest price less today's is then exactly 0 where today's is the highest.
     */
    static Optional<Expression> besideExtreme(Expression first, Expression second, BinaryOperator<Expression> ofLogs) {
        return isExtreme(first) || isExtreme(second)
                ? logarithm(first).flatMap(one -> logarithm(second).map(other -> ofLogs.apply(one, other)))
                : Optional.empty();
    }

    private static boolean isExtreme(Expression value) {
        return ScaledExponential.of(value)
                .filter(price -> price.exponent.operation == Operation.MIN || price.exponent.operation == Operation.MAX)
                .isPresent();
    }

    /** Compares with a positive constant. A relative tie between prices is an absolute one between their exponents. */
    static Optional<Expression> comparison(Expression greater, Expression lesser) {
        if (lesser.isConstant() && lesser.p > 0) {
            return ScaledExponential.of(greater)
                    .map(price -> price.exponent.above(StrictMath.log(lesser.p / price.scale) + Operation.TIE));
        }
        return greater.isConstant() && greater.p > 0
                ? ScaledExponential.of(lesser)
                        .map(price -> price.exponent.below(StrictMath.log(greater.p / price.scale) - Operation.TIE))
                : Optional.empty();
    }
}
