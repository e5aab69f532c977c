/** How far a solution can be trusted: its confidence region and the doubts about its depth. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
