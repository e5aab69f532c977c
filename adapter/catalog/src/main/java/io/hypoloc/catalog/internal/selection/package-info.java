/** Cuts a catalogue to its good events, or to a span of time. */
@NullMarked
package io.hypoloc.catalog.internal.selection;

import org.jspecify.annotations.NullMarked;
