/** The search over trial depths, and the origin that it gives. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.search;

import org.jspecify.annotations.NullMarked;
