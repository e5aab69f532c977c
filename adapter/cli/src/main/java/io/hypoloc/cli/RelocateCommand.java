package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.relocate.RelocateRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Locates a catalogue, as screloc does offline. */
@Command(
        name = "relocate",
        sortOptions = false,
        customSynopsis = {
            "hypoloc relocate --events EVENTS --stations STATIONS [OPTION]...",
            "       hypoloc relocate -d URL --begin TIME --end TIME [OPTION]..."
        },
        description = {
            "Locate the events of a catalogue. Takes screloc's options.",
            "",
            "A table of picks, in your crust, to a table of events and a report:",
            "  hypoloc relocate --events picks.csv --stations stations.csv --model model.txt -o out.csv --report out.html",
            "A SeisComP catalogue, with one of your Hypo71 profiles:",
            "  hypoloc relocate --ep events.xml --inventory-db inventory.xml --profile tectonic -o out.xml"
        },
        footer = {"", "The format of the events is found from their content: ${bundle:eventTitles}."})
final class RelocateCommand implements Subcommand {
    private static final int LARGEST_BATCH = 20_000;

    @Mixin
    private InputOptions input;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private OutputOptions results;

    @Mixin
    private ReportOption report;

    @Mixin
    private MagnitudeOption magnitudes;

    @Mixin
    private SelectionOptions selection;

    @Option(
            names = "--origin-id-suffix",
            paramLabel = "TEXT",
            order = 33,
            description = "Name a new origin by the old ID and this.")
    private @Nullable String suffix;

    @Option(
            names = "--save-profile",
            paramLabel = "FILE",
            order = 34,
            description =
                    "Also write the error model that Robust fitted, as a profile for external and small catalogues.")
    private @Nullable Path savedProfile;

    @Option(
            names = "--strict",
            order = 35,
            description = "End with status 1 if any event is not located, or is rejected as absurd.")
    private boolean strict;

    @Option(
            names = "--batch-size",
            paramLabel = "N",
            order = 44,
            description = "Events per run of the engine (default: 250). It changes no result.")
    private @Nullable Integer batchSize;

    @Option(
            names = "--against",
            paramLabel = "PATH|script",
            order = 45,
            description = "Also locate with this Hypo71PC, and print the comparison; status 1 if they differ.")
    private @Nullable String against;

    @Mixin
    private ConfigOptions config;

    @Override
    public Status run(Session session, Console console) {
        config.load(session, console, locating.options(session.terminal(), null));
        if (suffix != null) {
            session.setText("reloc.originIDSuffix", suffix, "--origin-id-suffix");
        }
        return new RelocateRun(
                        input.input(locating.constraints(), session),
                        locating.options(session.terminal(), against),
                        results.output(),
                        results.results(),
                        selection.selection(),
                        magnitudes.types(),
                        results.arrivals,
                        report.path,
                        savedProfile,
                        locating.threads(),
                        batchSize == null ? null : NumberOption.within("--batch-size", batchSize, LARGEST_BATCH),
                        strict)
                .run(session);
    }
}
