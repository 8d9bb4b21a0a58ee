/** What the trades of a batch share, their outcomes and their totals. */
@NullMarked
package dev.cordillera.facade.book;

import org.jspecify.annotations.NullMarked;
