/** The Hypo71PC process. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.engine;

import org.jspecify.annotations.NullMarked;
