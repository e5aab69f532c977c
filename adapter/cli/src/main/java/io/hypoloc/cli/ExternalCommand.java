package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.pipeline.internal.relocate.ExternalLocator;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** SeisComP's external locator: one origin with its picks in, one origin out. */
@Command(
        name = "external",
        sortOptions = false,
        customSynopsis = "hypoloc external --inventory-db STATIONS [OPTION]... < REQUEST",
        description = "Be SeisComP's external locator: locate the one origin on standard input.")
final class ExternalCommand implements Subcommand {

    @Mixin
    private StationOptions stations;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private ConfigOptions config;

    @Override
    public Status run(Session session, Console console) {
        config.load(session, console, "scolv");
        Requests.Constraints constraints = locating.constraints();
        try (ExternalLocator locator = new ExternalLocator(
                locating.options(session.terminal(), null),
                stations.input(),
                constraints.maxDistanceKm() != null,
                session)) {
            return locator.answer(constraints, session);
        }
    }
}
