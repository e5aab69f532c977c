/** What all formats of stations share. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.station;

import org.jspecify.annotations.NullMarked;
