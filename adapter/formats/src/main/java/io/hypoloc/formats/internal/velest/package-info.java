/** VELEST's files. */
@NullMarked
package io.hypoloc.formats.internal.velest;

import org.jspecify.annotations.NullMarked;
