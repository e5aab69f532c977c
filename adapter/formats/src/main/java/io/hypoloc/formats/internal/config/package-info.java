/** SeisComP's configuration files, path variables and ID patterns. Not public API. */
@NullMarked
package io.hypoloc.formats.internal.config;

import org.jspecify.annotations.NullMarked;
