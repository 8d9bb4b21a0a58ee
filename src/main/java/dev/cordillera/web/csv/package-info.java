/** Answers as CSV that a spreadsheet opens safely. */
@NullMarked
package dev.cordillera.web.csv;

import org.jspecify.annotations.NullMarked;
