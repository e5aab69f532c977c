/** Shared by hypoloc's own modules. Not public API. */
@NullMarked
package io.hypoloc.model.internal;

import org.jspecify.annotations.NullMarked;
