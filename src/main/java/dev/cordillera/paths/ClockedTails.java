package dev.cordillera.paths;

import dev.cordillera.market.TradingClock;
import java.util.Optional;

/** A model's tails at calendar times. Nothing moves, and so nothing is heavy, while its clock stands still. */
record ClockedTails(TailDiagnostics model, TradingClock clock) implements TailDiagnostics {
    @Override
    public Optional<HeavyTail> ofRatio(double from, double to) {
        return moves(from, to) ? model.ofRatio(clock.at(from), clock.at(to)) : Optional.empty();
    }

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        return moves(from, to) ? model.ofPower(clock.at(from), clock.at(to), power) : Optional.empty();
    }

    @Override
    public Optional<HeavyTail> ofRanked(int rank, double from, double to) {
        return moves(from, to) ? model.ofRanked(rank, clock.at(from), clock.at(to)) : Optional.empty();
    }

    @Override
    public Optional<HeavyTail> ofVariance(double to, double power) {
        return moves(0, to) ? model.ofVariance(clock.at(to), power) : Optional.empty();
    }

    @Override
    public Optional<String> ruin(double to) {
        return moves(0, to) ? model.ruin(clock.at(to)) : Optional.empty();
    }

    private boolean moves(double from, double to) {
        return clock.between(from, to) > 0;
    }
}
