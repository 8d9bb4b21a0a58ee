package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One option quote. Give expiryDate or expiryYears; and impliedVolatility, or optionType with either price or
 * both bid and ask.
 *
 * @param expiryDate expiry, as a date
 * @param expiryYears expiry, in years (ACT/365F) from the valuation date
 * @param strike strike, in currency
 * @param impliedVolatility Black volatility, a decimal per square root of a year; if AMERICAN, the constant one that gives the American price
 * @param optionType call or put; required with a price
 * @param price premium, in currency
 * @param bid best bid, in currency
 * @param ask best offer, in currency
 * @param weight relative weight of the squared error in a fit; by default expiries weigh equally
 * @param exercise default EUROPEAN; an AMERICAN quote is turned into a European one before any fit
 * @param settlement with expiryDate: AM expires at the open, 6.5 hours before the close; default PM, the close
 */
public record Quote(
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double strike,
        @Nullable Double impliedVolatility,
        @Nullable OptionType optionType,
        @Nullable Double price,
        @Nullable Double bid,
        @Nullable Double ask,
        @Nullable Double weight,
        @Nullable ExerciseStyle exercise,
        @Nullable SettlementTime settlement) {
    public Quote {
        Require.time(expiryDate, expiryYears, "expiry");
        SettlementTime.requireDate(settlement, expiryDate);
        Require.price(strike, "strike");
        Require.volatility(impliedVolatility, "impliedVolatility");
        Require.between(price, 0, 1e15, "price");
        Require.between(bid, 0, 1e15, "bid");
        Require.between(ask, 0, 1e15, "ask");
        Require.between(weight, 0, 1e15, "weight");
        Require.that((bid == null) == (ask == null), bid == null ? "bid" : "ask", "give both bid and ask, or neither");
        Require.notBoth(price, "price", bid, "bid");
        Require.notBoth(impliedVolatility, "impliedVolatility", bid, "bid");
        Require.notBoth(impliedVolatility, "impliedVolatility", price, "price");
        if (impliedVolatility == null) {
            Require.that(
                    price != null || bid != null, "impliedVolatility", "give impliedVolatility, price, or bid and ask");
            Require.that(optionType != null, "optionType", "is required with a price: CALL or PUT");
        }
    }

    /** The bid, or the single price. Not for a quoted volatility. */
    public double bidOrPrice() {
        return Objects.requireNonNull(price != null ? price : bid);
    }

    public double askOrPrice() {
        return Objects.requireNonNullElse(ask, bidOrPrice());
    }

    public double midPrice() {
        return (bidOrPrice() + askOrPrice()) / 2;
    }

    /** Whether it gives a volatility or a price above 0, and is not crossed. */
    public boolean hasMarket() {
        return impliedVolatility != null ? impliedVolatility > 0 : bidOrPrice() > 0 && bidOrPrice() <= askOrPrice();
    }

    /** The European option with the same terms, at other values. */
    public Quote asEuropean(
            @Nullable Double otherVolatility,
            @Nullable Double otherPrice,
            @Nullable Double otherBid,
            @Nullable Double otherAsk) {
        return new Quote(
                expiryDate,
                expiryYears,
                strike,
                otherVolatility,
                optionType,
                otherPrice,
                otherBid,
                otherAsk,
                weight,
                null,
                settlement);
    }

    public Quote asAmerican() {
        return new Quote(
                expiryDate,
                expiryYears,
                strike,
                impliedVolatility,
                optionType,
                price,
                bid,
                ask,
                weight,
                ExerciseStyle.AMERICAN,
                settlement);
    }
}
