package dev.cordillera.validation;

import dev.cordillera.support.Trades;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Equal periods, valued between two fixings with the spot at 100.
 *
 * @param fixings the past prices, earliest first
 * @param waitYears to the end of the running period
 * @param later the periods after the running one
 */
record SeasonedSchedule(List<Double> fixings, double step, double waitYears, int later) {
    /** Up to twenty periods are over, and their returns are of about the model's size. */
    static SeasonedSchedule random(TrialInputs inputs, ReferenceModel model, double step, int later) {
        double reach = Math.sqrt(3 * model.variation(0, step));
        List<Double> fixings = new ArrayList<>();
        double price = 100;
        for (int past = inputs.integer(0, 20); past >= 0; past--) {
            price *= StrictMath.exp(inputs.uniform(-reach, reach));
            fixings.add(0, price);
        }
        return new SeasonedSchedule(fixings, step, step * inputs.uniform(0.05, 0.95), later);
    }

    /** One in three starts now. */
    static SeasonedSchedule freshOrNot(TrialInputs inputs, ReferenceModel model, double step, int later) {
        return inputs.oneIn(3)
                ? new SeasonedSchedule(List.of(100.0), step, step, later)
                : random(inputs, model, step, later);
    }

    /** With the spot held, and before the next fixing. */
    SeasonedSchedule after(TrialShifts move) {
        return new SeasonedSchedule(fixings, step, waitYears - move.of(TrialShifts.TIME), later);
    }

    int periods() {
        return fixings.size() + later;
    }

    double endYears() {
        return waitYears + later * step;
    }

    double lastFixing() {
        return fixings.get(fixings.size() - 1);
    }

    /** The gross returns of the periods that are over. */
    DoubleStream pastReturns() {
        return IntStream.range(1, fixings.size()).mapToDouble(i -> fixings.get(i) / fixings.get(i - 1));
    }

    double accruedSquares() {
        return pastReturns().map(StrictMath::log).map(x -> x * x).sum();
    }

    /** The mean gross return of the running period. */
    double runningForward(TrialInputs inputs, TrialShifts move) {
        return move.spot() / lastFixing() * move.growth(inputs, waitYears);
    }

    String json() {
        return Trades.uniform(fixingYears(0), endYears(), periods());
    }

    String market(TrialInputs inputs) {
        return inputs.market().replace("spot:100", "spot:100,fixings:" + fixingsJson());
    }

    List<String> fixingsJson() {
        return IntStream.range(0, fixings.size())
                .mapToObj(i -> "{fixingYears:%s,price:%s}".formatted(fixingYears(i), fixings.get(i)))
                .toList();
    }

    /** A contract on this schedule that pays once, at its end. */
    ReferenceCase known(TrialInputs inputs, String contract, ReferenceModel model, double mean, double doubt) {
        return new ReferenceCase(contract, market(inputs), model.json(), inputs.discount(endYears()) * mean, doubt);
    }

    private double fixingYears(int index) {
        return waitYears - (fixings.size() - index) * step;
    }
}
