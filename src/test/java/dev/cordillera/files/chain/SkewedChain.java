package dev.cordillera.files.chain;

import static dev.cordillera.files.chain.SampleChains.TODAY;

import dev.cordillera.files.table.DateOrder;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.SettlementTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A made-up chain with a skew, at a rate of 4% and no dividend, to be written in any layout. */
record SkewedChain(double spot, double level, List<Integer> days) {
    static final SkewedChain INDEX = new SkewedChain(5000, 0.2, List.of(98, 371));

    /** One option. Its strike is a whole percentage of the spot. */
    record SkewedOption(
            LocalDate expiry, int days, int percent, double strike, OptionType type, double volatility, double price) {
        String side() {
            return type.name().substring(0, 1);
        }

        String bidAndAsk() {
            return number(0.999 * price) + "," + number(1.001 * price);
        }

        String occSymbol(String root) {
            return String.format(Locale.ROOT, "%s%ty%<tm%<td%s%08d", root, expiry, side(), Math.round(1000 * strike));
        }
    }

    double volatility(int percent, int day) {
        return level * (1 - 0.5 * Math.log(percent / 100.0) / Math.sqrt(day / 365.0 + 0.1));
    }

    List<SkewedOption> options() {
        List<SkewedOption> options = new ArrayList<>();
        for (int day : days) {
            double years = day / 365.0;
            for (int percent = 80; percent <= 120; percent += 5) {
                for (OptionType type : OptionType.values()) {
                    double strike = spot * percent / 100;
                    double volatility = volatility(percent, day);
                    double price = Math.exp(-0.04 * years)
                            * Black.price(type, spot * Math.exp(0.04 * years), strike, volatility * Math.sqrt(years));
                    options.add(new SkewedOption(TODAY.plusDays(day), day, percent, strike, type, volatility, price));
                }
            }
        }
        return options;
    }

    /** A row for each option, except where the function gives an empty one. */
    String rows(Function<SkewedOption, String> row) {
        return options().stream().map(row).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n", "", "\n"));
    }

    String callRows(Function<SkewedOption, String> row) {
        return rows(option -> option.type == OptionType.CALL ? row.apply(option) : "");
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.6f", value).replaceFirst("\\.?0+$", "");
    }

    /** Options from a query string, with the valuation date of the samples. */
    static ChainOptions query(String query) {
        Map<String, String> values = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            values.put(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*=", ""));
        }
        Function<String, Optional<String>> value = name -> Optional.ofNullable(values.get(name));
        return new ChainOptions(
                value.apply("valuationDate").map(LocalDate::parse).orElse(TODAY),
                null,
                value.apply("spot").map(Double::valueOf).orElse(null),
                value.apply("rate").map(Double::valueOf).orElse(null),
                values.get("root"),
                value.apply("dateOrder").map(DateOrder::valueOf).orElse(null),
                null,
                null,
                value.apply("expiryDate").map(LocalDate::parse).orElse(null),
                value.apply("values").map(QuotedValues::valueOf).orElse(null),
                value.apply("settlement").map(SettlementTime::valueOf).orElse(null),
                values.get("sheet"));
    }
}
