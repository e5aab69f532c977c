package io.hypoloc.cli;

import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.ScmlCatalog;
import io.hypoloc.formats.internal.scml.ScmlResult;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** SeisComP's external locator: one origin with its picks in, one origin out. */
@Command(
        name = "external",
        sortOptions = false,
        customSynopsis = "hypoloc external --inventory-db STATIONS [OPTION]... < REQUEST",
        description = "Be SeisComP's external locator: locate the one origin on standard input.")
final class ExternalCommand implements Subcommand {
    /** A little under the 64 KiB that a pipe holds. */
    private static final int PIPE_BYTES = 60_000;

    @Mixin
    private StationOptions stations;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        Console console = session.console();
        Configuration configuration = config.load(session, "scolv");
        Settings settings = configuration.settings();
        Requests.Policy policy = locating.policy(true, List.of(), false);
        LocatorProvider.Prepared method = new LocatorSetup(
                        locating.options(session.terminal(), null),
                        configuration,
                        session.terminal().environment(),
                        console)
                .prepare(locating.limitsDistance());
        Inventory inventory = stations.read(session, false);
        try (Locator locator = method.open();
                InputFile input = session.terminal().open("-");
                ScmlCatalog catalog = new ScmlCatalog(input, Catalog.Copy.NONE, () -> {}, console)) {
            List<Supplier<CatalogEntry>> entries = catalog.entries(id -> true);
            if (entries.size() != 1) {
                throw new InputException("standard input: found " + Text.count(entries.size(), "origin")
                        + "; expected one (hypoloc relocate takes a catalogue)");
            }
            Stamps stamps = new Stamps(settings, method.idPattern(), false, catalog::hasOrigin, session);
            Job job =
                    new Requests(inventory, policy, console).job(entries.get(0).get());
            LocationRequest request = job.request();
            Outcome outcome = request == null ? requireNonNull(job.refusal()) : locator.locate(request);
            boolean brokeEngine =
                    outcome instanceof Outcome.NotLocated failure && failure.reason() == Outcome.Reason.ENGINE_FAILED;
            if (request != null && !brokeEngine) {
                method.leaveFiles(locator, request);
            }
            if (outcome instanceof Outcome.Located located) {
                outcome.notices().forEach(notice -> console.info(notice.code() + ": " + notice.description()));
                if (located.origin().remarks().isRejected()) {
                    console.warnAlways("the new origin has the status rejected");
                }
                reply(
                        ScmlResult.reply(
                                catalog.schema(),
                                located.origin(),
                                stamps.next(job.entry().id())),
                        session.terminal());
                return Status.DONE;
            }
            console.error(job.entry().id() + " not located: " + ((Outcome.NotLocated) outcome).explanation());
            return brokeEngine ? Status.FAILED : Status.NEGATIVE;
        }
    }

    /** SeisComP reads only after this process has ended, so a reply that would fill the pipe is left to a child. */
    private static void reply(byte[] reply, Terminal terminal) {
        try {
            if (reply.length <= PIPE_BYTES || !terminal.isOwnProcess() || !isPipe()) {
                terminal.out().write(reply);
                terminal.out().flush();
                return;
            }
            Path file = Files.createTempFile("hypoloc-", ".xml");
            try {
                Files.write(file, reply);
                new ProcessBuilder("/bin/cat")
                        .redirectInput(file.toFile())
                        .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw Destination.failure("the reply", e);
        }
    }

    /** Whoever sends the reply to a file expects it to be complete when the process ends. */
    private static boolean isPipe() {
        return !Files.isRegularFile(Path.of("/dev/stdout"));
    }
}
