/** The origin model that all locators share. With {@code io.hypoloc.hypo71}, it is the public API. */
@NullMarked
package io.hypoloc.model;

import org.jspecify.annotations.NullMarked;
