package io.hypoloc.pipeline.internal.inversion;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.inversion.internal.CrustInversion;
import io.hypoloc.inversion.internal.Inversion;
import io.hypoloc.inversion.internal.InversionSummary;
import io.hypoloc.inversion.internal.TooFewEvents;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.locators.StartModel;
import io.hypoloc.pipeline.internal.results.ReportFile;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.report.internal.InversionReport;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From a start and a catalogue to a folder with a crust and its delays. {@code locator} names the start. */
public record InvertRun(
        EventInput input,
        LocatorOptions locator,
        InvertOptions options,
        Path folder,
        @Nullable Path report,
        int threads) {
    public Status run(Session session) {
        Messages messages = session.messages();
        try (Inputs inputs = input.open(session)) {
            invert(inputs, session);
            return Status.DONE;
        } catch (TooFewEvents e) {
            messages.summariseWarnings();
            messages.error("no crust was derived: " + e.getMessage());
            return Status.NEGATIVE;
        }
    }

    private void invert(Inputs inputs, Session session) throws TooFewEvents {
        Messages messages = session.messages();
        LocatorSetup setup = inputs.locators(locator);
        StartModel start = setup.startModel();
        Profile profile = start.profile();
        CrustInversion.Options solving = options.forStart(start);
        CrustInversion inversion = new CrustInversion(start.crust(), profile.delays(), solving);
        List<Path> sources = new ArrayList<>(start.files());
        input.sources().forEach(source -> sources.add(Path.of(source)));
        try (InversionFolder files = new InversionFolder(folder, sources, session);
                Destination page = ReportFile.destination(report, session, files.paths())) {
            Requests requests = inputs.requests(profile.delays());
            EventFeed.offerAll(inputs.toLocate(), requests, inversion::offer, messages);
            Inversion found = inversion.solve(threads, stage -> messages.progress(stage, 0, 0));
            List<String> warnings = InversionSummary.warnings(found, solving);
            if (page != null) {
                InversionReport drawn = InversionPage.of(found, "Inversion of " + inputs.name(), warnings);
                page.commit(out -> drawn.writeTo(
                        new OutputStreamWriter(out, UTF_8),
                        session.version(),
                        ReportFile.coastlines(session),
                        messages));
            }
            files.write(found, start);
            inputs.warnOfSwitchedOn(requests, "screloc");
            messages.summariseWarnings();
            warnings.forEach(messages::warnAlways);
            setup.summary(start).forEach(messages::say);
            InversionSummary.summary(found).forEach(messages::say);
            files.usage().forEach(messages::say);
        }
    }
}
