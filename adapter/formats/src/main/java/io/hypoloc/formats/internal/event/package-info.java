/** What all formats of events share. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.event;

import org.jspecify.annotations.NullMarked;
