/** HYPOINVERSE's files. */
@NullMarked
package io.hypoloc.formats.internal.hypoinverse;

import org.jspecify.annotations.NullMarked;
