/** Least squares, grid search and oct-tree search, as SeisComP's StdLoc defines them. Not public API. */
@NullMarked
package io.hypoloc.stdloc.internal;

import org.jspecify.annotations.NullMarked;
