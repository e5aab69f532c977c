/** Readers of print and punch files. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.print;

import org.jspecify.annotations.NullMarked;
