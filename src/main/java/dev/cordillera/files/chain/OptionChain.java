package dev.cordillera.files.chain;

import dev.cordillera.failure.Warning;
import dev.cordillera.files.table.ExcludedLine;
import dev.cordillera.market.Market;
import java.util.List;

/**
 * An option chain file, read as a market.
 *
 * @param market one asset with its out-of-the-money quotes, and forwards and rates from put-call parity; ready to send
 *     with a calibration or a price
 * @param excluded what could not be used, in the order of the file; sound in-the-money quotes serve parity and are not
 *     listed
 * @param warnings what was assumed or looks wrong
 */
public record OptionChain(Market market, List<ExcludedLine> excluded, List<Warning> warnings) {}
