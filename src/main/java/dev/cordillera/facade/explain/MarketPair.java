package dev.cordillera.facade.explain;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.TradeTerms;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The two markets between which a book's profit is explained, checked once.
 *
 * @param from the earlier, with the currency of the totals
 * @param years between their valuation dates
 */
public record MarketPair(BatchContext from, PreparedMarket to, double years) {
    public static final String FROM = "/from";
    public static final String TO = "/to";

    public static MarketPair of(Market from, Market to, List<? extends TradeTerms> trades) {
        LocalDate first = date(from, FROM);
        LocalDate second = date(to, TO);
        Require.that(
                !second.isBefore(first),
                TO + "/valuationDate",
                "is " + second + ", before from.valuationDate (" + first + "); give the earlier market as from");
        double years = YearFractions.between(first, second);
        Require.that(
                years <= Limits.YEARS,
                TO + "/valuationDate",
                "must be within " + Limits.YEARS + " years of from.valuationDate");
        BatchContext earlier = in(FROM, () -> BatchContext.of(from, List.of(), null, trades));
        PreparedMarket later = in(TO, () -> PreparedMarket.of(to));
        String own = earlier.market().state().currencies().domestic();
        String other = later.state().currencies().domestic();
        Require.that(
                own == null ? other == null : own.equalsIgnoreCase(other),
                TO + "/currency",
                "is " + Objects.requireNonNullElse(other, "not named") + " but that of from is "
                        + Objects.requireNonNullElse(own, "not named") + "; name one currency in both markets");
        return new MarketPair(earlier, later, years);
    }

    private static LocalDate date(Market market, String pointer) {
        LocalDate date = market.valuationDate();
        if (date == null) {
            throw new InvalidInput(
                    pointer + "/valuationDate",
                    "is required, since it tells how much time has passed; give both markets their dates");
        }
        return date;
    }

    /** Runs work that takes one of the two for the request's market, and points its refusal at the right one. */
    public static <T> T in(String market, Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            if (!failure.repeatable()) {
                throw failure;
            }
            Failure moved = RelocatedFailure.moved(failure, "/market", market);
            throw new RelocatedFailure(
                    moved,
                    moved.pointer(),
                    moved.getMessage().replaceAll("\\bmarket(?=\\.[a-z])", market.substring(1)));
        }
    }

    /** A warning of the price on one of the two. */
    public static Warning in(String market, Warning warning) {
        return new Warning(
                warning.code(), market.substring(1) + ": " + warning.message().replace("/market/", market + "/"));
    }
}
