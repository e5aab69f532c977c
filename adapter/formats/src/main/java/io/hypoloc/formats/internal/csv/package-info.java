/** Results, picks and stations as CSV. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.csv;

import org.jspecify.annotations.NullMarked;
