/** hypoDD's phase and station files. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.hypodd;

import org.jspecify.annotations.NullMarked;
