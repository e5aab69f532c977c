/** NonLinLoc's observations and station lines. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.nonlinloc;

import org.jspecify.annotations.NullMarked;
