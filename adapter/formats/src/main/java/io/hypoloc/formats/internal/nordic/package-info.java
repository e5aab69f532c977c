/** SEISAN's files. */
@NullMarked
package io.hypoloc.formats.internal.nordic;

import org.jspecify.annotations.NullMarked;
