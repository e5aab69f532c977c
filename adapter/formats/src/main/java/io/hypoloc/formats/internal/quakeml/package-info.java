/** QuakeML 1.2. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.quakeml;

import org.jspecify.annotations.NullMarked;
