/** A crust as a plain table. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.velocity;

import org.jspecify.annotations.NullMarked;
