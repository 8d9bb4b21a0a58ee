/** European and forward-start options. */
@NullMarked
package dev.cordillera.contract.vanilla;

import org.jspecify.annotations.NullMarked;
