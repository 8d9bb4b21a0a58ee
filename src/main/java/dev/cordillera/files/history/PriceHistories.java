package dev.cordillera.files.history;

import dev.cordillera.failure.Warning;
import dev.cordillera.files.table.ExcludedLine;
import java.util.List;

/**
 * A file of closes, read as fixings.
 *
 * @param assets in the order of the file
 * @param excluded what gave no close, holidays included, in the order of the file
 * @param warnings what was assumed or looks wrong
 */
public record PriceHistories(List<AssetHistory> assets, List<ExcludedLine> excluded, List<Warning> warnings) {}
