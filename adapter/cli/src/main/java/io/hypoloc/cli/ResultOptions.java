package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code relocate} writes, and where. */
final class ResultOptions {
    /** SCML's evaluation modes. */
    enum Mode {
        AUTOMATIC,
        MANUAL
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 3,
            description = "Write the result here, not to standard output. It may be the input.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 4,
            description = "scml, quakeml, csv (a row per event), picks (CSV, a row per pick) or hypodd."
                    + " Default: by the extension of -o, else the input's.")
    private @Nullable String format;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            order = 5,
            description = "Also write a CSV row per arrival, with its residual and the solver's weight.")
    private @Nullable Path arrivals;

    @Option(
            names = {"-f", "--formatted"},
            order = 6,
            description = "Indent the XML.")
    private boolean formatted;

    @Option(names = "--replace", order = 30, description = "Drop each input origin that was relocated.")
    private boolean replace;

    @Option(names = "--drop-failure", order = 31, description = "With --replace, also drop those that failed.")
    private boolean dropFailure;

    @Option(names = "--set-preferred", order = 32, description = "Make the new origin its event's preferred one.")
    private boolean setPreferred;

    @Option(
            names = "--evaluation-mode",
            paramLabel = "MODE",
            order = 34,
            description = "Of the new origins: AUTOMATIC (default) or MANUAL.")
    private Mode mode = Mode.AUTOMATIC;

    @Nullable
    Path output() {
        return output;
    }

    @Nullable
    Path arrivals() {
        return arrivals == null ? null : apart(arrivals, output);
    }

    /** Returns {@code arrivals}, unless it would overwrite the result. */
    static Path apart(Path arrivals, @Nullable Path output) {
        if (Destination.isSame(arrivals, output)) {
            throw new InputException("--arrivals names the same place as the result; expected a file of its own");
        }
        return arrivals;
    }

    /** Every place that is written to. */
    List<Path> places() {
        return Stream.of(requireNonNullElse(output, Path.of("-")), arrivals)
                .filter(Objects::nonNull)
                .toList();
    }

    boolean isPacked() {
        return new FormatChoice(format, output).isPacked();
    }

    /** Null for the table of hypocentres, which is also what an input gives that has no place for one. */
    @Nullable
    EventFormat catalogFormat(EventFormat input) {
        FormatChoice choice = new FormatChoice(format, output);
        if (format != null && EventFormat.named(format).isEmpty()) {
            throw choice.refusal("a result", "scml, quakeml, csv, picks or hypodd");
        }
        EventFormat asked = choice.events(input).orElse(null);
        if (asked != null && !asked.holdsHypocenters()) {
            throw new InputException("there is no place for a hypocentre in " + asked
                    + "; expected --format scml, quakeml, csv, picks or hypodd (hypoloc convert writes the others)");
        }
        if (choice.isCsv()) {
            return null;
        }
        return asked != null ? asked : input.holdsHypocenters() && input != EventFormat.PICKS ? input : null;
    }

    Catalog.Copy copy(EventFormat input) {
        return catalogFormat(input) == null
                ? Catalog.Copy.NONE
                : formatted ? Catalog.Copy.INDENTED : Catalog.Copy.AS_IT_IS;
    }

    CatalogUpdate.Policy policy(Log log) {
        if (dropFailure && !replace) {
            log.warn("options", "--drop-failure has no effect without --replace");
        }
        return new CatalogUpdate.Policy(replace, dropFailure, setPreferred);
    }

    boolean isManual() {
        return mode == Mode.MANUAL;
    }
}
