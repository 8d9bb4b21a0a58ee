/** The days on which exchanges trade. */
@NullMarked
package dev.cordillera.market.calendar;

import org.jspecify.annotations.NullMarked;
