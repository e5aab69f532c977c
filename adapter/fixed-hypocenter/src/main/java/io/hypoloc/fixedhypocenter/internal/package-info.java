/** The origin time of an event whose place is known. Not public API. */
@NullMarked
package io.hypoloc.fixedhypocenter.internal;

import org.jspecify.annotations.NullMarked;
