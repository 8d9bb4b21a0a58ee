/** The models as requests name them. Each resolves into {@code Dynamics}, whose parts live in a subpackage per family. */
@NullMarked
package dev.cordillera.model;

import org.jspecify.annotations.NullMarked;
