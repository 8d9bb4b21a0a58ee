package dev.cordillera.files.table;

/**
 * A line of the file, or a part of it, that gave no quote or close.
 *
 * @param line line number in the file, counted from 1
 * @param reason why it was left out
 */
public record ExcludedLine(int line, String reason) {}
