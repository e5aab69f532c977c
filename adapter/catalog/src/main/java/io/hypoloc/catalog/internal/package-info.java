/** A locator over a whole catalogue, and the comparison of results. Not public API. */
@NullMarked
package io.hypoloc.catalog.internal;

import org.jspecify.annotations.NullMarked;
