/**
 * The market of a request (rates, forwards, fixings and quotes) as wire records and with times in years, and Black's
 * formula.
 */
@NullMarked
package dev.cordillera.market;

import org.jspecify.annotations.NullMarked;
