package dev.cordillera.model.jump;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.BasketMemberWithMoments;
import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.CharacteristicFunctionGradient;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedVolatility;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.LogContractVariance;
import dev.cordillera.model.dynamics.QuadraticVariationSensitivity;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.model.dynamics.VarianceGridTransform;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds independent jumps to a diffusion. Each capability of the sum is built on the same one of the diffusion. */
public final class JumpDiffusion {
    private JumpDiffusion() {}

    public static Dynamics of(Dynamics diffusion, NormalJumps jumps) {
        return Dynamics.offering(Stream.<Optional<? extends Capability>>of(
                        diffusion
                                .find(CharacteristicFunction.class)
                                .map(part -> new JumpCharacteristicFunction(part, jumps)),
                        diffusion
                                .find(QuadraticVariationTransform.class)
                                .map(part -> new JumpVariationTransform(part, jumps)),
                        diffusion
                                .find(ExpectedQuadraticVariation.class)
                                .map(part -> new JumpExpectedVariation(part, jumps)),
                        diffusion
                                .find(ConditionalSquaredReturns.class)
                                .map(part -> new JumpConditionalSquaredReturns(part, jumps)),
                        diffusion.find(BasketMemberWithMoments.class).map(part -> new JumpDiffusionPaths(part, jumps)),
                        diffusion
                                .find(ConditionalReturnLaw.class)
                                .map(part -> new JumpConditionalReturnLaw(part, jumps)),
                        diffusion.find(QuadraticVariationSensitivity.class),
                        diffusion.find(VarianceGridTransform.class).map(part -> part.withJumps(jumps::mixture)),
                        diffusion
                                .find(CharacteristicFunctionGradient.class)
                                .map(part -> new JumpCharacteristicGradient(part, jumps)),
                        diffusion
                                .find(ConstantVolatility.class)
                                .flatMap(marker -> diffusion.find(ExpectedQuadraticVariation.class))
                                .map(part -> new MertonSquaredReturnTransform(part, jumps)),
                        diffusion.find(ExpectedVolatility.class),
                        diffusion.find(IndependentIncrements.class))
                .flatMap(Optional::stream)
                .toArray(Capability[]::new));
    }

    private static ComplexArray plus(
            ComplexArray logs, double years, ComplexArray at, UnaryOperator<Complex> exponentPerYear) {
        ComplexArray sum = ComplexArray.zeros(at.length());
        for (int i = 0; i < at.length(); i++) {
            sum.set(i, logs.get(i).plus(exponentPerYear.apply(at.get(i)).times(years)));
        }
        return sum;
    }

    private record JumpCharacteristicFunction(CharacteristicFunction diffusion, NormalJumps jumps)
            implements CharacteristicFunction {
        @Override
        public ComplexArray logAt(double from, double to, ComplexArray u) {
            double compensator = jumps.compensator();
            return plus(diffusion.logAt(from, to, u), to - from, u, point -> jumps.exponent(point, compensator));
        }
    }

    private record JumpConditionalReturnLaw(ConditionalReturnLaw diffusion, NormalJumps jumps)
            implements ConditionalReturnLaw {
        @Override
        public CharacteristicFunction givenVariance(double from, double to, double variance) {
            return new JumpCharacteristicFunction(diffusion.givenVariance(from, to, variance), jumps);
        }

        @Override
        public TypicalVarianceRange range(double horizonYears) {
            return diffusion.range(horizonYears);
        }
    }

    private record JumpCharacteristicGradient(CharacteristicFunctionGradient diffusion, NormalJumps jumps)
            implements CharacteristicFunctionGradient {
        @Override
        public List<ComplexArray> logGradientAt(double expiry, ComplexArray u) {
            return Stream.concat(diffusion.logGradientAt(expiry, u).stream(), jumps.gradient(expiry, u).stream())
                    .toList();
        }
    }

    private record JumpVariationTransform(QuadraticVariationTransform diffusion, NormalJumps jumps)
            implements QuadraticVariationTransform {
        @Override
        public ComplexArray logLaplace(double from, double to, ComplexArray s) {
            return plus(diffusion.logLaplace(from, to, s), to - from, s, jumps::variationExponent);
        }
    }

    private record JumpExpectedVariation(ExpectedQuadraticVariation diffusion, NormalJumps jumps)
            implements ExpectedQuadraticVariation, LogContractVariance {
        @Override
        public double expectedVariation(double from, double to) {
            return diffusion.expectedVariation(from, to) + jumps.variance() * (to - from);
        }

        @Override
        public double logContractVariance(double from, double to) {
            return diffusion.expectedVariation(from, to) - 2 * jumps.drift() * (to - from);
        }
    }

    /** The jumps' mean joins each period's drift, and their variance adds to its expected square. */
    private record JumpConditionalSquaredReturns(ConditionalSquaredReturns diffusion, NormalJumps jumps)
            implements ConditionalSquaredReturns {
        @Override
        public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
            double drift = jumps.drift();
            double[] shifted = new double[drifts.length];
            Arrays.setAll(shifted, i -> drifts[i] + drift * (years[i + 1] - years[i]));
            RemainingVarianceMoments withoutJumps = diffusion.outlook(years, shifted);
            double end = years[drifts.length];
            double[] constant = new double[years.length];
            Arrays.setAll(constant, i -> withoutJumps.constant()[i] + jumps.variance() * (end - years[i]));
            return new RemainingVarianceMoments(
                    withoutJumps.expected() + jumps.variance() * (end - years[0]),
                    constant,
                    withoutJumps.linear(),
                    withoutJumps.quadratic(),
                    withoutJumps.dispersion(),
                    null);
        }
    }
}
