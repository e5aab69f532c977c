/** ISF and IMS1.0 bulletins. */
@NullMarked
package io.hypoloc.formats.internal.isf;

import org.jspecify.annotations.NullMarked;
