/** Profile files of the SeisComP plugin, and the keys that choose them. Not public API. */
@NullMarked
package io.hypoloc.hypo71.internal.profile;

import org.jspecify.annotations.NullMarked;
