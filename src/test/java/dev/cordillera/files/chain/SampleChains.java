package dev.cordillera.files.chain;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Made-up chains on 2026-06-12 with spot 5000, rate 4% and dividend yield 1%. */
final class SampleChains {
    static final LocalDate TODAY = LocalDate.of(2026, 6, 12);
    static final ChainOptions BARE =
            new ChainOptions(TODAY, null, null, null, null, null, null, null, null, null, null, null);
    static final ChainOptions WITH_SPOT_AND_RATE =
            new ChainOptions(TODAY, null, 5000.0, 0.04, null, null, null, null, null, null, null, null);
    static final String HEADER = "expiry,strike,type,bid,ask\n";
    /** 18 strikes of two expiries, so its last line is 37. */
    static final String PLAIN = HEADER + rows(98, 0.04, 200, 0.3, null) + rows(189, 0.04, 200, 0.3, null);

    private SampleChains() {}

    /** Calls and puts from 4200 to 5800 at a volatility of 25%. With noise, each mid moves within its spread. */
    static String rows(int days, double rate, int step, double halfSpread, Random noise) {
        double years = days / 365.0;
        StringBuilder rows = new StringBuilder();
        for (int strike = 4200; strike <= 5800; strike += step) {
            for (OptionType type : OptionType.values()) {
                double mid = StrictMath.exp(-rate * years)
                                * Black.price(type, forward(days), strike, 0.25 * Math.sqrt(years))
                        + (noise == null ? 0 : halfSpread * noise.nextDouble(-0.5, 0.5));
                rows.append(String.format(
                        Locale.ROOT,
                        "%s,%d,%s,%.2f,%.2f\n",
                        TODAY.plusDays(days),
                        strike,
                        type.name().toLowerCase(Locale.ROOT),
                        Math.max(mid - halfSpread, 0),
                        mid + halfSpread));
            }
        }
        return rows.toString();
    }

    static double forward(int days) {
        return 5000 * StrictMath.exp(0.03 * days / 365);
    }

    static String sample(String layout) {
        try (var stream = SampleChains.class.getResourceAsStream("/chains/made_up_" + layout + "_layout.csv")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static OptionChain read(String file) {
        return read(file, BARE);
    }

    static OptionChain read(String file, ChainOptions options) {
        return ChainReader.read(file.getBytes(StandardCharsets.UTF_8), options);
    }

    /** The pointer and the message with which a file is refused. */
    static String refusal(String file, ChainOptions options) {
        InvalidInput refusal = catchThrowableOfType(InvalidInput.class, () -> read(file, options));
        return refusal == null ? "not refused" : refusal.pointer() + " " + refusal.getMessage();
    }

    static Asset asset(OptionChain chain) {
        return chain.market().assets().get(0);
    }

    static List<String> warnings(OptionChain chain) {
        return chain.warnings().stream().map(Warning::code).toList();
    }
}
