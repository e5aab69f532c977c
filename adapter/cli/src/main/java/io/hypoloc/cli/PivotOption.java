package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Conventions;
import picocli.CommandLine.Option;

/** Which century a year of two digits is in. */
final class PivotOption {
    @Option(
            names = "--year-pivot",
            paramLabel = "YEAR",
            order = 25,
            description = "Two-digit years are of the hundred years from this one (default: 1960).")
    private int year = Conventions.USUAL.pivotYear();

    /** Two digits are themselves of the 1900s. */
    int year() {
        if (year < 0 || (year > 99 && year < 1800) || year > 2200) {
            throw new InputException("--year-pivot is " + year + "; expected a year, such as 1960");
        }
        return year < 100 ? 1900 + year : year;
    }
}
