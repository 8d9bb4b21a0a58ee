/** The routes of jobs, and the JSON in which their trades and results are stored. */
@NullMarked
package dev.cordillera.web.job;

import org.jspecify.annotations.NullMarked;
