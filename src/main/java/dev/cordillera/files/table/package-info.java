/** Finds and reads a table in delimited text or a workbook of unknown format: its rows, numbers and dates. */
@NullMarked
package dev.cordillera.files.table;

import org.jspecify.annotations.NullMarked;
