package dev.cordillera.model.basket;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of a {@link BasketStepper}. Its coefficients follow the members': the loadings of the correlation matrix by row, and then the
 * angle by which each factor driver is rotated.
 */
final class ReversibleBasketStepper implements ReversibleStepper {
    private final Tape tape;
    private final List<ReversibleStepper> members;
    private final BasketStepper forward;
    private final double[][] rotations;
    private final int[] firstAngles;
    private final double[][] independent;
    private final SingleAssetShocks normalAdjoints;
    private final AssetPaths[] singleAsset = new AssetPaths[1];
    private final CoefficientGradient sums;
    private final double[] scratch = PathRows.create();
    private final double[] total = PathRows.create();

    private ReversibleBasketStepper(BasketPaths basket, List<ReversibleModel> models, Tape tape) {
        this.tape = tape;
        members = models.stream().map(model -> model.steppers().apply(tape)).toList();
        rotations = rotations(basket);
        int assets = members.size();
        forward = new BasketStepper(
                basket.members(),
                IntStream.range(0, assets)
                        .mapToObj(j -> new DiscretisedModel(
                                1, rotations[j].length, models.get(j).uniformSources(), () -> recording(j)))
                        .toList(),
                new CorrelationLoadings(basket.correlation()));
        firstAngles = new int[assets + 1];
        Arrays.setAll(firstAngles, j -> j == 0 ? assets * assets : firstAngles[j - 1] + rotations[j - 1].length);
        independent = new double[assets][];
        normalAdjoints = new SingleAssetShocks(
                Arrays.stream(rotations).mapToInt(each -> each.length).max().orElseThrow());
        sums = new CoefficientGradient(firstAngles[assets]);
    }

    static ReversibleModel model(BasketPaths basket, List<ReversibleModel> models) {
        return new ReversibleModel(
                models.size(),
                models.stream().mapToInt(ReversibleModel::factorDrivers).sum(),
                models.stream().mapToInt(ReversibleModel::uniformSources).sum(),
                () -> Stream.concat(
                                models.stream().flatMap(model -> model.coefficients().get().stream()),
                                Stream.of(coefficients(basket)))
                        .toList(),
                tape -> new ReversibleBasketStepper(basket, models, tape));
    }

    private static double[] coefficients(BasketPaths basket) {
        return DoubleStream.concat(
                        Arrays.stream(basket.correlation().loadings()).flatMapToDouble(Arrays::stream),
                        Arrays.stream(rotations(basket))
                                .flatMapToDouble(Arrays::stream)
                                .map(StrictMath::asin))
                .toArray();
    }

    private static double[][] rotations(BasketPaths basket) {
        return basket.members().stream()
                .map(member -> BasketStepper.partialCorrelations(member.factorLoadings()))
                .toArray(double[][]::new);
    }

    /** A member that first tapes the normals which its rotations made. */
    private Stepper recording(int member) {
        return new Stepper() {
            @Override
            public void reset(AssetPaths[] assets) {
                members.get(member).reset(assets);
            }

            @Override
            public void advance(int step, Shocks shocks, AssetPaths[] assets) {
                for (int k = 0; k < rotations[member].length; k++) {
                    tape.push(shocks.factor(k));
                }
                if (rotations[member].length > 0) {
                    tape.push(shocks.spot(0));
                }
                members.get(member).advance(step, shocks, assets);
            }
        };
    }

    @Override
    public void reset(AssetPaths[] assets) {
        forward.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        forward.advance(step, shocks, assets);
        for (int j = 0; j < independent.length; j++) {
            tape.push(shocks.spot(j));
        }
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        int assets = independent.length;
        for (int j = assets - 1; j >= 0; j--) {
            independent[j] = tape.pop();
        }
        for (int j = assets - 1; j >= 0; j--) {
            singleAsset[0] = adjoints[j];
            members.get(j).reverse(step, singleAsset, surprise, normalAdjoints);
            if (rotations[j].length > 0) {
                rotateBack(j);
            }
            for (int k = 0; k < assets; k++) {
                sums.add(assets * j + k, normalAdjoints.spot(0), independent[k]);
            }
        }
    }

    /** A rotation moves the factor's normal by the spot's, and the spot's by minus the factor's. */
    private void rotateBack(int member) {
        double[] onSpot = normalAdjoints.spot(0);
        PathRows.copy(total, tape.pop());
        for (int k = rotations[member].length - 1; k >= 0; k--) {
            double[] factor = tape.pop();
            double[] onFactor = normalAdjoints.factor(k);
            sums.add(firstAngles[member] + k, onFactor, total);
            PathRows.affine(scratch, -1, factor, 0);
            sums.add(firstAngles[member] + k, onSpot, scratch);
            double rho = rotations[member][k];
            double complement = Math.sqrt(1 - rho * rho);
            PathRows.combine(total, rho, factor, complement, total);
            PathRows.combine(onSpot, rho, onFactor, complement, onSpot);
        }
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return Stream.concat(members.stream().flatMap(member -> member.gradient().stream()), Stream.of(sums))
                .toList();
    }
}
