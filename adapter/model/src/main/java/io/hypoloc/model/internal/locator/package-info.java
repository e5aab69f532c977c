/** What a locator's module implements, and what it is given. */
@NullMarked
package io.hypoloc.model.internal.locator;

import org.jspecify.annotations.NullMarked;
