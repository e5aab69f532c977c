/** The HTML report. Java gathers the data and the statistics; the page's scripts draw them. Not public API. */
@NullMarked
package io.hypoloc.report.internal;

import org.jspecify.annotations.NullMarked;
