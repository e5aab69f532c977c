/** SeisComP's XML. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.scml;

import org.jspecify.annotations.NullMarked;
