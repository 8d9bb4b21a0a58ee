package dev.cordillera.risk.explain;

import dev.cordillera.risk.GreekName;
import java.util.List;

/**
 * The first day's Greeks times the moves that took place.
 *
 * @param change their sum, in currency
 * @param errorEstimate size of its numerical error, in currency
 * @param unexplained the change less this prediction, in currency
 * @param steps the same for each step
 * @param greeks what each Greek predicts, over all its rows; one whose move is 0 may be absent
 */
public record PredictedPnl(
        double change, double errorEstimate, double unexplained, List<PredictedStep> steps, List<GreekTerm> greeks) {

    /**
     * The prediction of one step.
     *
     * @param name the step
     * @param change what its Greeks predict, in currency
     * @param errorEstimate size of the numerical error of that, in currency
     * @param unexplained the step's change less that, in currency
     */
    public record PredictedStep(PnlStepName name, double change, double errorEstimate, double unexplained) {}

    /**
     * One Greek times its move.
     *
     * @param name the Greek
     * @param change what it predicts, in currency
     * @param errorEstimate size of the numerical error of that, in currency
     */
    public record GreekTerm(GreekName name, double change, double errorEstimate) {}
}
