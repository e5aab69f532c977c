/** Reading and writing files safely, whatever their format. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.io;

import org.jspecify.annotations.NullMarked;
