/** Md from coda durations and ML from amplitudes, for any locator's hypocentre. */
@NullMarked
package io.hypoloc.catalog.internal.magnitudes;

import org.jspecify.annotations.NullMarked;
