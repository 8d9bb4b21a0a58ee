package dev.cordillera.market;

/**
 * What one or more dividends do to a price: S becomes {@code S kept - cash}.
 *
 * @param kept one less the proportion paid
 */
public record DividendDrop(double kept, double cash) {
    public static final DividendDrop NONE = new DividendDrop(1, 0);

    /** The price once they have gone ex. */
    public double after(double price) {
        return price * kept - cash;
    }

    /** The price before they went ex. */
    public double before(double price) {
        return (price + cash) / kept;
    }

    DividendDrop withCashTimes(double factor) {
        return new DividendDrop(kept, factor * cash);
    }

    DividendDrop followedBy(DividendDrop later) {
        return new DividendDrop(kept * later.kept, cash * later.kept + later.cash);
    }
}
