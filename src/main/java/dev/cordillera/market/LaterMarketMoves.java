package dev.cordillera.market;

import org.jspecify.annotations.Nullable;

/** Moves an asset towards its state in a later market, one part at a time, as an explained profit does. */
final class LaterMarketMoves {
    private LaterMarketMoves() {}

    /** A fault in the fixings is then the later asset's. */
    static Underlying fixings(Underlying asset, @Nullable Underlying later, double elapsedYears) {
        return asset.with(
                (later == null ? asset : later).pointer(),
                new ContinuedHistory(asset.asQuoted(), later, elapsedYears, false),
                asset.forwards(),
                asset.rates(),
                asset.quoteMoves());
    }

    static Underlying rates(Underlying asset, Underlying later) {
        LogGrowthCurve carry = asset.carry().plusMove(asset.rates(), later.rates());
        QuoteMoves moves = asset.quoteMoves();
        return asset.with(
                asset.pointer(),
                asset.history(),
                asset.forwards().withCarry(carry),
                later.rates(),
                moves.with(moves.forwards().withCarry(carry)));
    }

    static Underlying dividends(Underlying asset, Underlying later) {
        double elapsedYears = asset.axis().elapsedYears();
        double splitRatio = later.splitRatioSince(-elapsedYears);
        QuoteMoves moves = asset.quoteMoves();
        return asset.with(
                asset.pointer(),
                new ContinuedHistory(asset.asQuoted(), later, elapsedYears, true),
                asset.forwards().growingAs(later.forwards(), splitRatio),
                asset.rates(),
                moves.with(moves.forwards().growingAs(later.forwards(), splitRatio)));
    }
}
