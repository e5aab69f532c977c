/** The events and the stations of a run. */
@NullMarked
package io.hypoloc.pipeline.internal.inputs;

import org.jspecify.annotations.NullMarked;
