/** Locates a catalogue, or one event for SeisComP. */
@NullMarked
package io.hypoloc.pipeline.internal.relocate;

import org.jspecify.annotations.NullMarked;
