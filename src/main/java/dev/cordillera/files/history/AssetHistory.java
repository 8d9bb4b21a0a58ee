package dev.cordillera.files.history;

import dev.cordillera.market.Fixing;
import java.util.List;

/**
 * The closes of one asset.
 *
 * @param name the asset's name
 * @param fixings oldest first; ready to send as the fixings of an asset in a market
 */
public record AssetHistory(String name, List<Fixing> fixings) {}
