package dev.cordillera.files.table;

/** The character before the decimals of a number. The other of the two then separates thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
