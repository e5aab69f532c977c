/** Measurements for the manual. Not shipped. */
@NullMarked
package io.hypoloc.benchmark;

import org.jspecify.annotations.NullMarked;
