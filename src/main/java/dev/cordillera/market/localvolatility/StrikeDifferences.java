package dev.cordillera.market.localvolatility;

import org.apache.commons.math3.util.FastMath;

/**
 * The operator {@code K^2 f'' / 2} on nodes in {@code ln K}. It is differenced in K, so it keeps a forward exactly. It is both the forward
 * equation's operator on options and the backward equation's on payoffs.
 *
 * @param below the weight of the node below, at each inner node
 * @param above that of the node above
 */
@SuppressWarnings("ArrayRecordComponent")
record StrikeDifferences(double[] below, double[] above) {
    static StrikeDifferences on(double[] nodes) {
        double[] belowWeights = new double[nodes.length];
        double[] aboveWeights = new double[nodes.length];
        double below = -FastMath.expm1(nodes[0] - nodes[1]);
        for (int i = 1; i < nodes.length - 1; i++) {
            double above = FastMath.expm1(nodes[i + 1] - nodes[i]);
            belowWeights[i] = 1 / (below * (below + above));
            aboveWeights[i] = 1 / (above * (below + above));
            below = above / (1 + above);
        }
        return new StrikeDifferences(belowWeights, aboveWeights);
    }
}
