package io.hypoloc.cli;

import io.hypoloc.inversion.internal.DelayInversion;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.inversion.DelaysRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Derives the file that a profile names as STATION_DELAYS. */
@Command(
        name = "delays",
        sortOptions = false,
        customSynopsis = "hypoloc delays --ep EVENTS --inventory-db STATIONS -o delays.csv [OPTION]...",
        description = "Derive station delays from a catalogue, for a Hypo71 profile's STATION_DELAYS.")
final class DelaysCommand implements Subcommand {
    private static final int MOST_ROUNDS = 100;
    private static final double MOST_DAMPING = 1e6;

    @Mixin
    private InputOptions input;

    @Mixin
    private LocatingOptions locating;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 30,
            description = "The CSV file of delays (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = {"--reference", "--reference-station"},
            paramLabel = "[NET.]STA",
            order = 31,
            description = "The station whose delay is 0. Without it the delays have a mean of 0.")
    private @Nullable String reference;

    @Option(
            names = "--keep-common",
            order = 32,
            description = "Set no zero: keep the delay common to all stations that the S picks give. Fits best.")
    private boolean keepsCommon;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            order = 33,
            description = "Readings, P and S, that a station needs for a delay (default: 10).")
    private int leastCount = 10;

    @Option(
            names = "--damping",
            paramLabel = "X",
            order = 34,
            description = "Hold delays toward 0: one of 1/X seconds costs as much as a typical residual (default: 2).")
    private String damping = "2";

    @Option(
            names = "--rounds",
            paramLabel = "N",
            order = 35,
            description = "Most rounds of locating and solving (default: 10).")
    private int mostRounds = 10;

    @Mixin
    private ConfigOptions config;

    @Override
    public Status run(Session session, Console console) {
        DelayInversion.Options options = options();
        config.load(session, console, locating.options(session.terminal(), null));
        return new DelaysRun(
                        input.input(locating.constraints(), session),
                        locating.options(session.terminal(), null),
                        options,
                        output,
                        locating.threads())
                .run(session);
    }

    private DelayInversion.Options options() {
        if (keepsCommon && reference != null) {
            throw new InputException("--reference sets a zero and --keep-common sets none; give one of them");
        }
        if (leastCount < 1) {
            throw new InputException("--min-count is " + leastCount + "; expected 1 or more");
        }
        NumberOption.within("--rounds", mostRounds, MOST_ROUNDS);
        Double dampingPerS = Numbers.parse(damping);
        if (dampingPerS == null || dampingPerS < 0 || dampingPerS > MOST_DAMPING) {
            throw new InputException(
                    "--damping is " + Text.quote(damping) + "; expected 0 to " + Numbers.format(MOST_DAMPING));
        }
        try {
            StationDelays.Codes codes = reference == null ? null : StationDelays.Codes.parse(reference);
            return new DelayInversion.Options(
                    codes == null ? null : new StationDelays.Codes(codes.network(), codes.station(), null),
                    keepsCommon,
                    leastCount,
                    dampingPerS,
                    mostRounds);
        } catch (IllegalArgumentException e) {
            throw new InputException("--reference: " + e.getMessage(), e);
        }
    }
}
