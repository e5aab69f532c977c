/** Hypo71 as a {@link io.hypoloc.model.Locator}. This package is public API; those below it are not. */
@NullMarked
package io.hypoloc.hypo71;

import org.jspecify.annotations.NullMarked;
