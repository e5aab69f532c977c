/** Streaming XML, with a copy that can be edited by position. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.xml;

import org.jspecify.annotations.NullMarked;
