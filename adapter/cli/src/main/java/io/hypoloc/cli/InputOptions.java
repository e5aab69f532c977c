package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.pipeline.internal.inputs.DatabaseEvents;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.session.Session;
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
            parameterConsumer = StationOptions.Sources.class,
            order = 1,
            description = "The events with their picks: files or folders, plain or gzip; - is standard input.")
    private List<String> events = new ArrayList<>();

    @Mixin
    private StationOptions stations;

    @Mixin
    private SpanOptions span;

    @Option(
            names = {"-E", "--event-id"},
            paramLabel = "IDS",
            order = 19,
            description = "These events of the database, with commas between; - reads an ID per line. Repeatable.")
    private List<String> eventIds = new ArrayList<>();

    @Option(
            names = {"-O", "--origin-id"},
            paramLabel = "ID",
            order = 20,
            description = "Only this origin, of the file or the database. Repeatable.")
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

    /** screloc's options are configuration keys by another name, so the configuration must have been read. */
    EventInput input(Requests.Constraints constraints, Session session) {
        if (useWeight != null) {
            session.set("reloc.useWeight", useWeight, "--use-weight");
        }
        if (!unusedStreams.isEmpty()) {
            session.set(
                    "picks.streamsSetUnused",
                    String.join(",", unusedStreams).replace(' ', ','),
                    "--streams-set-unused");
        }
        return new EventInput(
                events,
                new DatabaseEvents(eventIds, span.begin, span.end),
                stations.input(),
                originIds,
                preferredOnly,
                conventions.conventions(),
                constraints);
    }
}
