/** From picks and a profile to HYPO71.INP. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.deck;

import org.jspecify.annotations.NullMarked;
