package dev.cordillera.files.table;

/**
 * A line of the file, or one side of it, that gave no quote.
 *
 * @param line line number in the file, counted from 1
 * @param reason why it was left out
 */
public record ExcludedLine(int line, String reason) {}
