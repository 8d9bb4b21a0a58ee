package dev.cordillera.files.table;

/** Which comes first in a date such as 03/04/27. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
