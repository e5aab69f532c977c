/** From what the user chose to a locator that is ready to run. */
@NullMarked
package io.hypoloc.pipeline.internal.locators;

import org.jspecify.annotations.NullMarked;
