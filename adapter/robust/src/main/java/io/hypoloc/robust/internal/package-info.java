/** The locator for automatic picks: a likelihood that expects outliers, and regions from the sampled posterior. Not public API. */
@NullMarked
package io.hypoloc.robust.internal;

import org.jspecify.annotations.NullMarked;
