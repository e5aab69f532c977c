/** MLOC's native format. */
@NullMarked
package io.hypoloc.formats.internal.mnf;

import org.jspecify.annotations.NullMarked;
