/** An event as a catalogue states it, whatever the catalogue's format. */
@NullMarked
package io.hypoloc.model.internal.event;

import org.jspecify.annotations.NullMarked;
