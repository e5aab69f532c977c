/** The built-in back ends, and fast evaluation for searches. Not public API. */
@NullMarked
package io.hypoloc.traveltime.internal;

import org.jspecify.annotations.NullMarked;
