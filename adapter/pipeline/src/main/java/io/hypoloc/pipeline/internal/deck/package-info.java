/** Runs a classic deck. */
@NullMarked
package io.hypoloc.pipeline.internal.deck;

import org.jspecify.annotations.NullMarked;
