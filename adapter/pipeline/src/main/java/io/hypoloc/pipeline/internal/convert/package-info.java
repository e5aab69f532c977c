/** Converts events and stations. */
@NullMarked
package io.hypoloc.pipeline.internal.convert;

import org.jspecify.annotations.NullMarked;
