/** Writes results and reports, and reads stored results again. */
@NullMarked
package io.hypoloc.pipeline.internal.results;

import org.jspecify.annotations.NullMarked;
