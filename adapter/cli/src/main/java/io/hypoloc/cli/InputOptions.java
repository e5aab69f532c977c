package io.hypoloc.cli;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The events and the stations of a command that works on a catalogue. */
final class InputOptions {
    @Option(
            names = {"--ep", "--events"},
            paramLabel = "FILE",
            order = 1,
            description = "The events: SCML, QuakeML, CSV of picks, hypoDD, NLLOC_OBS, Hypo71 cards or a deck;"
                    + " plain or gzip; - is standard input.")
    private @Nullable String events;

    @Mixin
    private StationOptions stations;

    @Option(
            names = {"-O", "--origin-id"},
            paramLabel = "ID",
            order = 20,
            description = "Only this origin. Repeatable.")
    private Set<String> originIds = new LinkedHashSet<>();

    @Option(names = "--preferred-only", order = 21, description = "Only the preferred origin of each event.")
    private boolean preferredOnly;

    @Option(
            names = "--use-weight",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "true",
            order = 22,
            description = "Keep the arrivals' used flags. In SCML every arrival is used without it, as in screloc.")
    private @Nullable String useWeight;

    @Option(
            names = "--streams-set-unused",
            paramLabel = "LIST",
            order = 23,
            description = "Do not use picks on these NET.STA.LOC.CHA, with * and ?.")
    private List<String> unusedStreams = new ArrayList<>();

    @Mixin
    private ConventionOptions conventions;

    @Nullable
    String events() {
        return events;
    }

    StationOptions stations() {
        return stations;
    }

    Conventions conventions() {
        return conventions.conventions();
    }

    /** Opens the events and finds their format. */
    Inputs open(Session session, Configuration configuration) {
        if (events == null) {
            throw new InputException("--ep (or --events) is missing; name a catalogue, or - for standard input");
        }
        InputFile file = session.terminal().open(events);
        try {
            return open(file, events.equals("-"), session, configuration);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** screloc's options are configuration keys by another name. */
    Inputs open(InputFile file, boolean isStandardInput, Session session, Configuration configuration) {
        if (useWeight != null) {
            configuration.set("reloc.useWeight", useWeight, "--use-weight");
        }
        if (!unusedStreams.isEmpty()) {
            configuration.set(
                    "picks.streamsSetUnused",
                    String.join(",", unusedStreams).replace(' ', ','),
                    "--streams-set-unused");
        }
        return new Inputs(
                file,
                isStandardInput,
                stations,
                new Inputs.Selection(originIds, preferredOnly),
                conventions.conventions(),
                configuration,
                session);
    }
}
