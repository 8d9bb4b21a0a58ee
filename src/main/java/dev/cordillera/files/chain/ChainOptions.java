package dev.cordillera.files.chain;

import dev.cordillera.failure.Require;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DecimalMark;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.SettlementTime;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a chain file does not say, or cannot be trusted to say.
 *
 * @param valuationDate the day the quotes are from (ISO 8601); a file's stamp is often the day of the download
 * @param name name of the asset; by default the file's symbol, or UNDERLYING
 * @param spot price of the asset, in currency; by default the file's, or else estimated from the first forwards
 * @param rate flat zero rate, a continuously compounded decimal per year; by default rates come from put-call parity
 * @param root the only option root to read, such as SPXW; by default all that belong to one chain
 * @param dateOrder order of day and month in dates such as 03/04/2027; needed only where the file leaves it open
 * @param decimalMark the mark before the decimals in numbers such as 5,000; needed only where the file leaves it open
 * @param exercise how the options may be exercised; default EUROPEAN, with a warning if the prices show early exercise
 * @param expiryDate the expiry of a file that does not state it; in a file that does, the only expiry to read
 * @param values what the bid and ask columns hold; needed only where they do not behave as prices
 * @param settlement which to keep where AM-settled and PM-settled options share a date; default PM, with a warning
 * @param sheet name of the workbook's sheet to read; needed only where several hold a chain
 */
public record ChainOptions(
        LocalDate valuationDate,
        @Nullable String name,
        @Nullable Double spot,
        @Nullable Double rate,
        @Nullable String root,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable ExerciseStyle exercise,
        @Nullable LocalDate expiryDate,
        @Nullable QuotedValues values,
        @Nullable SettlementTime settlement,
        @Nullable String sheet) {
    public ChainOptions {
        Require.that(
                valuationDate.getYear() >= 1900 && valuationDate.getYear() <= 2200,
                "/valuationDate",
                "must be in the years 1900 to 2200, was " + valuationDate);
        Require.name(name, "/name");
        Require.price(spot, "/spot");
        Require.rate(rate, "/rate");
        Require.name(root, "/root");
        Require.name(sheet, "/sheet");
        Require.that(
                expiryDate == null || expiryDate.isAfter(valuationDate),
                "/expiryDate",
                "must be after valuationDate, was " + expiryDate);
    }
}
