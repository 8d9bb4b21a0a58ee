/** When a contract observes its underlyings. */
@NullMarked
package dev.cordillera.contract.schedule;

import org.jspecify.annotations.NullMarked;
