/** Prices a cliquet's coupons one by one, where a formula or a transform can. */
@NullMarked
package dev.cordillera.pricing.coupon;

import org.jspecify.annotations.NullMarked;
