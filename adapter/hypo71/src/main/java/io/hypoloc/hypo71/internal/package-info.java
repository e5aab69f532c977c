/** Hypo71 as one of the locators. */
@NullMarked
package io.hypoloc.hypo71.internal;

import org.jspecify.annotations.NullMarked;
