/** What the built-in back ends share. Not public API. */
@NullMarked
package io.hypoloc.traveltime.internal.curve;

import org.jspecify.annotations.NullMarked;
