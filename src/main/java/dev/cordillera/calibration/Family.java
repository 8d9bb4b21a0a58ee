package dev.cordillera.calibration;

import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.model.AssetModel;
import java.util.List;
import java.util.Optional;

/** One model, described for fitting. Most families give only a name, a box and guesses. Listed in {@link Families}. */
interface Family {
    String name();

    /** Where to search. A parameter with no range keeps the value of the guess, and is reported as defaulted. */
    List<Range> box();

    /**
     * A few starting points read off the quotes, the likeliest first; the later ones are tried only if it disappoints.
     * All have one shape (say, one parameter per expiry), since values become models through {@link AssetModel#with},
     * which may refuse a combination. The search moves them into the box and puts in the fixed parameters.
     */
    List<AssetModel> guesses(FitTask task);

    /** Whether local minima are so common that every guess should be tried. */
    default boolean hasManyMinima() {
        return false;
    }

    /** Further residuals that steer what the quotes leave open, in units of the root mean square volatility error. */
    default double[] penalties(AssetModel model) {
        return new double[0];
    }

    /**
     * Prices the task's sheet during one search. A simulation freezes its plan here, so as to be smooth in the
     * parameters. The sheet may be a thinned copy of the one that the guesses saw.
     */
    default SheetPricer pricer(FitTask task, AssetModel start) {
        return new TransformPricer(task);
    }

    /** The pricer on which {@link #solve} ends, where that is finer than the one that it searches with. */
    default Optional<SheetPricer> polishPricer(FitTask task, AssetModel fitted) {
        return Optional.empty();
    }

    /** The share of the squared error that is not worth another step of the search. */
    default double leastGain() {
        return BoundedLeastSquares.FINEST_GAIN;
    }

    /** Finds the parameters. A procedure of several steps can run {@link LeastSquaresFit} on a family for each. */
    default Solution solve(FitTask task) {
        return LeastSquaresFit.solve(this, task);
    }

    /** How the solution moves with the quotes. A family with its own {@link #solve} gives its own, or refuses. */
    default List<QuoteSensitivity.Expiry> sensitivity(FitTask task, AssetModel fitted) {
        return QuoteSensitivity.atMinimum(this, task, fitted);
    }
}
