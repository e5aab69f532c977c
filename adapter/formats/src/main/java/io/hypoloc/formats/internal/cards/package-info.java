/** Hypo71's cards and decks as input, and its cards as output. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.cards;

import org.jspecify.annotations.NullMarked;
