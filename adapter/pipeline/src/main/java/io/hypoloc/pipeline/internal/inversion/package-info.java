/** The runs of {@code hypoloc invert} and {@code hypoloc delays}. Not public API. */
@NullMarked
package io.hypoloc.pipeline.internal.inversion;

import org.jspecify.annotations.NullMarked;
