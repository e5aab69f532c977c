package io.hypoloc.pipeline.internal.relocate;

import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.doubts.Judge;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.ScmlCatalog;
import io.hypoloc.formats.internal.scml.ScmlFormat;
import io.hypoloc.formats.internal.scml.ScmlResult;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.inputs.StationReader;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.results.OriginNamer;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * SeisComP's external locator: one origin with its picks in, one origin out. It can be kept and asked again, also by several
 * threads, and holds nothing that grows.
 */
public final class ExternalLocator implements AutoCloseable {
    /** A little under the 64 KiB that a pipe holds. */
    private static final int PIPE_BYTES = 60_000;

    private final Settings settings;
    private final LocatorProvider.Prepared method;
    private final Inventory inventory;
    private final Judge judge;
    private final boolean legacy;
    private final Locator locator;

    /** Reads the locator's settings and the stations. */
    public ExternalLocator(
            LocatorOptions options,
            StationInput stations,
            StationReader reader,
            boolean withMaxDistance,
            Session session) {
        settings = session.settings();
        StationReader.Read read = reader.read(stations, session);
        method = new LocatorSetup(options, session)
                .withStations(read.withSetups())
                .prepare(withMaxDistance);
        judge = new LocatorSetup(options, session).judge();
        legacy = options.legacy();
        inventory = read.inventory();
        locator = method.open();
    }

    /** Answers the request on a session's standard input. The arrivals' used flags always count. */
    public Status answer(Requests.Constraints constraints, Session session) {
        Messages messages = session.messages();
        try (InputFile input = session.open("-");
                ScmlCatalog catalog = new ScmlFormat()
                        .read(input, new ReadOptions(ReadOptions.Purpose.LOCATE, Conventions.USUAL, messages))) {
            if (catalog.originCount() != 1) {
                throw new InputException("standard input: found " + Text.count(catalog.originCount(), "origin")
                        + "; expected one (hypoloc relocate takes a catalogue)");
            }
            OriginNamer namer = new OriginNamer(
                    settings,
                    method.idPattern(),
                    catalog::hasOrigin,
                    session.terminal().environment(),
                    messages);
            Job job = new Requests(inventory, new Requests.Policy(true, List.of(), false, constraints), messages)
                    .asPlugin(legacy)
                    .job(catalog.toLocate(Set.of(), false).get(0).get());
            LocationRequest request = job.request();
            Outcome outcome = request == null
                    ? requireNonNull(job.refusal())
                    : judge.judged(method.locateAndLeaveFiles(locator, request));
            if (!(outcome instanceof Outcome.Located located)) {
                messages.error(job.origin().id() + " not located: " + ((Outcome.NotLocated) outcome).explanation());
                return Collector.brokeEngine(outcome) ? Status.FAILED : Status.NEGATIVE;
            }
            outcome.notices().forEach(notice -> messages.info("1 event " + notice.description()));
            if (located.origin().remarks().isRejected()) {
                messages.warnAlways("the new origin has the status rejected");
            }
            if (!located.origin().doubts().isEmpty()) {
                messages.warnAlways(
                        "doubts: " + DoubtText.write(located.origin().doubts()));
            }
            // screloc names the source itself, and logs an error if the reply does.
            reply(
                    ScmlResult.reply(
                            catalog.schema(), namer.successor(job.origin().id(), located.origin(), false, false)),
                    session.terminal());
            return Status.DONE;
        }
    }

    /**
     * SeisComP reads only after this process has ended, so a reply that would fill the pipe is left to a child. Whoever sends
     * the reply to a file expects it to be complete by then.
     */
    private static void reply(byte[] reply, Terminal terminal) {
        try {
            if (reply.length <= PIPE_BYTES || !terminal.isOwnProcess() || Files.isRegularFile(Path.of("/dev/stdout"))) {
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

    @Override
    public void close() {
        locator.close();
    }
}
