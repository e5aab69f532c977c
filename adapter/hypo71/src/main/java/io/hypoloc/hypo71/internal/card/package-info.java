/** The columns of cards and printed lines. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.card;

import org.jspecify.annotations.NullMarked;
