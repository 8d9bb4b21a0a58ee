package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.StepMoments;

/** How a scheme turns the moments of a step into the columns of its {@link StepTable}, node by node. */
interface StepColumns {
    int count();

    /**
     * Writes each column's entry.
     *
     * @param meanVariance the mean of the stochastic variance given the price; 1 without one
     */
    void at(double frozen, double mean, double covariance, double meanVariance, double[] out);

    /** The columns at the inner nodes. */
    default double[][] of(StepMoments moments, double[] meanVariances) {
        double[][] columns = new double[count()][TableNodes.COUNT];
        double[] entries = new double[count()];
        for (int i = 1; i < TableNodes.COUNT - 1; i++) {
            at(moments.frozen()[i], moments.mean()[i], moments.covariance()[i], meanVariances[i], entries);
            for (int c = 0; c < entries.length; c++) {
                columns[c][i] = entries[c];
            }
        }
        return columns;
    }
}
