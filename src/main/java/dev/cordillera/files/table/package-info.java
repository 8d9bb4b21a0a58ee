/** Reads delimited text files of unknown format: character encoding, CSV records, numbers and dates. */
@NullMarked
package dev.cordillera.files.table;

import org.jspecify.annotations.NullMarked;
