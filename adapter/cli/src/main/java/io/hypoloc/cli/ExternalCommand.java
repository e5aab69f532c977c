package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.StationReader;
import io.hypoloc.pipeline.internal.relocate.ExternalLocator;
import io.hypoloc.pipeline.internal.seiscomp.ExternalCheck;
import io.hypoloc.pipeline.internal.seiscomp.FailureLog;
import io.hypoloc.pipeline.internal.seiscomp.ProfileKeys;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** SeisComP's external locator: one origin with its picks in, one origin out. Several threads may run it at once. */
@Command(
        name = "external",
        sortOptions = false,
        customSynopsis = {"hypoloc external [--resident] [OPTION]... < REQUEST", "       hypoloc external --stop"},
        description = "Be SeisComP's external locator: locate the one origin on standard input.")
final class ExternalCommand implements Subcommand {
    /** The launcher hands these two options to the client, so Java meets them only where that is missing. */
    @Option(
            names = "--resident",
            order = 0,
            description = "Answer through a server that stays running, which is much faster. The first call starts it.")
    boolean resident;

    @Option(names = "--stop", order = 1, description = "End your resident servers.")
    private boolean stop;

    @Mixin
    private StationOptions stations;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private ConfigOptions config;

    @Mixin
    private RootOption root;

    private final StationReader reader;

    ExternalCommand(StationReader reader) {
        this.reader = reader;
    }

    @Override
    public Terminal surroundings(Terminal terminal) {
        return root.applyTo(terminal);
    }

    @Override
    public Status run(Session session, Console console) {
        if (stop) {
            throw new EngineException("--stop needs lib/resident-client, which this installation lacks");
        }
        console.copyErrorsTo(cause -> FailureLog.add(cause, session));
        ExternalCheck.Command command = configure(session, console);
        Requests.Constraints constraints = locating.constraints();
        try (ExternalLocator locator = new ExternalLocator(
                command.options(), command.stations(), reader, constraints.maxDistanceKm() != null, session)) {
            return locator.answer(constraints, session);
        }
    }

    ExternalCheck.Command configure(Session session, Console console) {
        config.load(session, console, "scolv");
        ProfileKeys.dropScrelocsChoice(session);
        LocatorOptions options = locating.options(session.terminal(), null);
        config.profileKeys("scolv").ifPresent(keys -> keys.complete(options, true, session));
        return new ExternalCheck.Command(options, stations.input(), session);
    }
}
