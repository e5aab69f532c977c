/**
 * hypoloc as a library: read a {@link io.hypoloc.api.Catalog} and its {@link io.hypoloc.api.Stations}, locate
 * it with one of the {@link io.hypoloc.api.Locators}, and write the {@link io.hypoloc.api.Locations}.
 */
@NullMarked
package io.hypoloc.api;

import org.jspecify.annotations.NullMarked;
