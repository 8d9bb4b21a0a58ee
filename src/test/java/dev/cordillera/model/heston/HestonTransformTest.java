package dev.cordillera.model.heston;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.Underlying;
import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ThetaStep;
import dev.cordillera.model.dynamics.CharacteristicFunctionGradient;
import dev.cordillera.support.Pricing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class HestonTransformTest {
    private static final Underlying ASSET = Pricing.market(Pricing.MARKET).underlying("A", "");
    private static final Complex ZERO = Complex.real(0);

    @Test
    void bothTransformsSolveTheRiccatiEquationsWithoutJumpingBranch() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Heston model = model(random);
            HestonProcess process = process(model);
            double from = pick(random, 0, 0, random.nextDouble(2));
            double to = from + pick(random, 0.003, random.nextDouble(1), random.nextDouble(8));
            Complex u = new Complex(
                    pick(random, 0, random.nextDouble(-1, 1), random.nextDouble(-20, 20)),
                    -pick(random, 0, 0.5, 1, random.nextDouble()));
            Complex s = new Complex(pick(random, 0, random.nextDouble(50)), random.nextDouble(-200, 200));
            HestonTransform transform = new HestonTransform(process);

            assertClose(transform.logAt(from, to, array(u)).get(0), stepped(process, from, to, u, ZERO), 1e-7, model);
            assertClose(
                    transform.logLaplace(from, to, array(s)).get(0), stepped(process, from, to, ZERO, s), 1e-7, model);
        }
    }

    @Test
    void aSmallArgumentGivesTheMeanVariationToManyDigits() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 100; trial++) {
            HestonProcess process = process(model(random));
            double slope = new HestonTransform(process)
                    .logLaplace(0.3, 1.5, array(Complex.real(1e-12)))
                    .re()[0];

            assertThat(-slope / 1e-12).isCloseTo(new HestonMoments(process).expectedVariation(0.3, 1.5), within(1e-10));
        }
    }

    @Test
    void theGradientAgreesWithDifferences() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            Heston model = model(random);
            double expiry = pick(random, 0.02, 0.7, 2);
            ComplexArray u = array(new Complex(random.nextDouble(8), -0.5));
            List<ComplexArray> gradient = model.dynamics(ASSET)
                    .find(CharacteristicFunctionGradient.class)
                    .orElseThrow()
                    .logGradientAt(expiry, u);

            assertThat(gradient).hasSameSizeAs(model.parameters());
            for (int p = 0; p < gradient.size(); p++) {
                double step = model.parameters().get(p).value() > 0.5 ? -1e-5 : 1e-5;
                Complex difference = moved(model, p, step, expiry, u)
                        .times(4)
                        .minus(moved(model, p, 2 * step, expiry, u))
                        .minus(moved(model, p, 0, expiry, u).times(3))
                        .times(0.5 / step);
                assertClose(gradient.get(p).get(0), difference, 1e-5, model);
            }
        }
    }

    private static Complex moved(Heston model, int parameter, double step, double expiry, ComplexArray u) {
        double[] values = model.values();
        values[parameter] += step;
        return new HestonTransform(process(model.with(values)))
                .logAt(0, expiry, u)
                .get(0);
    }

    /** Each parameter is often at an end of its range. */
    private static Heston model(SplittableRandom random) {
        List<ThetaStep> steps = List.of(new ThetaStep(0.4, random.nextDouble(0.3)), new ThetaStep(1.2, 0));
        return new Heston(
                pick(random, 0, 0.04, random.nextDouble(0.5)),
                pick(random, 0, 1e-9, random.nextDouble(1), random.nextDouble(8)),
                pick(random, 0, 0.04, random.nextDouble(0.5)),
                pick(random, 0, 1e-9, random.nextDouble(1), random.nextDouble(4)),
                pick(random, -1, 1, random.nextDouble(-1, 1), random.nextDouble(-1, 1)),
                random.nextBoolean() ? steps : null);
    }

    private static HestonProcess process(Heston model) {
        return model.dynamics(ASSET).find(HestonTransform.class).orElseThrow().process();
    }

    /** Runge-Kutta steps backward in time, which know nothing of branches. */
    private static Complex stepped(HestonProcess process, double from, double to, Complex u, Complex s) {
        List<ConstantInterval> pieces = new ArrayList<>(process.theta().pieces(0, from));
        pieces.addAll(process.theta().pieces(from, to));
        Collections.reverse(pieces);
        double sigma = process.sigma();
        Complex a = ZERO;
        Complex b = ZERO;
        for (ConstantInterval piece : pieces) {
            double live = piece.from() >= from ? 1 : 0;
            Complex q = u.timesI().plus(u.times(u)).times(0.5).plus(s).times(live);
            Complex k = u.timesI().times(-live * sigma * process.rho()).plus(process.kappa());
            UnaryOperator<Complex> rate =
                    x -> x.times(sigma * sigma / 2).minus(k).times(x).minus(q);
            int steps = 100 + (int) (3000 * piece.length());
            double h = piece.length() / steps;
            for (int i = 0; i < steps; i++) {
                Complex b2 = b.plus(rate.apply(b).times(h / 2));
                Complex b3 = b.plus(rate.apply(b2).times(h / 2));
                Complex b4 = b.plus(rate.apply(b3).times(h));
                a = a.plus(b.plus(b4).plus(b2.plus(b3).times(2)).times(process.kappa() * piece.value() * h / 6));
                Complex middle = rate.apply(b2).plus(rate.apply(b3)).times(2);
                b = b.plus(rate.apply(b).plus(rate.apply(b4)).plus(middle).times(h / 6));
            }
        }
        return a.plus(b.times(process.v0()));
    }

    private static void assertClose(Complex actual, Complex expected, double tolerance, Heston model) {
        assertThat(actual.minus(expected).abs())
                .as("%s against %s under %s", actual, expected, model)
                .isLessThan(tolerance * (1 + expected.abs()));
    }

    private static ComplexArray array(Complex value) {
        return new ComplexArray(new double[] {value.re()}, new double[] {value.im()});
    }

    private static double pick(SplittableRandom random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
