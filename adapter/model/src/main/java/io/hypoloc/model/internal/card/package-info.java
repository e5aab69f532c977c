/** Text in fixed columns, and the cards of Hypo71, which both its locator and the formats read and write. */
@NullMarked
package io.hypoloc.model.internal.card;

import org.jspecify.annotations.NullMarked;
