/** Reads SeisComP's database, and hands its objects on as the elements of SCML. */
@NullMarked
package io.hypoloc.database.internal;

import org.jspecify.annotations.NullMarked;
