/** Finds the format of a file, and goes from any format to any other. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.catalog;

import org.jspecify.annotations.NullMarked;
