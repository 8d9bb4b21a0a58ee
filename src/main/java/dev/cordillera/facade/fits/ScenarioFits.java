package dev.cordillera.facade.fits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.ModelFamilies;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.risk.scenario.ScenarioRefits;
import dev.cordillera.risk.scenario.ScenarioRefits.RefitMove;
import dev.cordillera.risk.scenario.ScenarioRefits.RefittedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The refits of one batch. Each is made once for all its trades, and only its parameters are kept. None enters the store of
 * fits, where thousands that nobody will ask for again would push out those that callers hold ids of.
 */
public final class ScenarioFits {
    /** Refits held, softly, at about 1 KB each: 40 assets under 500 scenarios. One that is dropped is made again, alike. */
    private static final int MOST_HELD = 20_000;

    /** How often a trade that waits for another's refit looks at its own deadline. */
    private static final long POLL_MILLIS = 10;

    private record RefitKey(String fit, String scenario, SmileDynamics dynamics) {}

    private final Cache<RefitKey, SharedRefit> refits = Caffeine.newBuilder()
            .maximumSize(MOST_HELD)
            .softValues()
            .executor(Runnable::run)
            .build();

    /** The refits of one trade's model. */
    public ScenarioRefits of(ResolvedModel model, Execution execution) {
        return new ScenarioRefits() {
            @Override
            public boolean isFitted(String asset) {
                StoredFit fit = model.fitsByAsset().get(asset);
                return fit != null && !fit.calibration().model().readsQuotes();
            }

            @Override
            public RefittedModel refit(String asset, RefitMove move) {
                StoredFit fit = Objects.requireNonNull(model.fitsByAsset().get(asset));
                return refits.get(new RefitKey(fit.id(), move.scenario(), move.dynamics()), key -> new SharedRefit())
                        .get(() -> refitted(fit, move, execution), execution);
            }
        };
    }

    /** It moves the fit's own quotes, which for a CALIBRATED model need not be in the batch's market. */
    private static RefittedModel refitted(StoredFit first, RefitMove move, Execution execution) {
        FitToQuotes request = first.inputs().request();
        String asset = first.asset();
        try {
            MarketState market =
                    MarketState.of(first.inputs().market()).under(execution).with(move.dynamics());
            MovedQuotes quotes = new MovedQuotes(
                    move.moves().apply(market).quotesFloored(asset).underlying(asset, move.pointer()), execution);
            Calibration fit =
                    Calibrator.fit(quotes.asQuotedFor(ModelFamilies.named(request.family())), request, execution);
            List<Warning> warnings = new ArrayList<>();
            if (quotes.takenToZero() > 0) {
                warnings.add(new Warning(
                        "SHIFT_FLOORED",
                        move.pointer() + " left out " + quotes.takenToZero() + " quotes of " + asset
                                + ", which the scenario takes to a volatility of 0 or below"));
            }
            fit.warnings().stream()
                    .filter(warning -> first.calibration().warnings().stream()
                            .noneMatch(known -> known.code().equals(warning.code())))
                    .forEach(warning -> warnings.add(
                            new Warning(warning.code(), move.pointer() + " of " + asset + ": " + warning.message())));
            return new RefittedModel(fit.model(), List.copyOf(warnings));
        } catch (Failure failure) {
            if (!failure.repeatable()) {
                throw failure;
            }
            throw new UnsupportedCombination(
                    move.pointer(),
                    "cannot fit " + request.family() + " to the moved market of " + asset + " (" + failure.getMessage()
                            + "); make the moves smaller");
        }
    }

    /** Made by the first trade that needs it. If that one runs out of time, the next takes over. */
    private static final class SharedRefit {
        private final ReentrantLock lock = new ReentrantLock();
        private @Nullable Supplier<RefittedModel> outcome;

        RefittedModel get(Supplier<RefittedModel> work, Execution execution) {
            try {
                while (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    execution.checkpoint();
                }
            } catch (InterruptedException batchEnded) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            try {
                if (outcome == null) {
                    outcome = MarketFits.outcome(work);
                }
                return outcome.get();
            } finally {
                lock.unlock();
            }
        }
    }
}
