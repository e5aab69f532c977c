/** The doubts that follow from any locator's origin: from its residuals, its errors and the layout of its stations. */
@NullMarked
package io.hypoloc.catalog.internal.doubts;

import org.jspecify.annotations.NullMarked;
