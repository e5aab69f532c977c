package io.hypoloc.pipeline.internal.relocate;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.catalog.internal.doubts.Judge;
import io.hypoloc.catalog.internal.magnitudes.Magnitudes;
import io.hypoloc.catalog.internal.selection.Selection;
import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.catalog.SelectedCatalog;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.scml.ScmlFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.model.internal.locator.Tunable;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.results.ArrivalsFile;
import io.hypoloc.pipeline.internal.results.CompareRun;
import io.hypoloc.pipeline.internal.results.OriginNamer;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.results.ReportFile;
import io.hypoloc.pipeline.internal.results.ResultOptions;
import io.hypoloc.pipeline.internal.results.ResultWriter;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.report.internal.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Locates a catalogue, as screloc does offline.
 *
 * @param magnitudeTypes those to compute, as the user wrote them
 * @param arrivals a further file, with a row per arrival
 * @param savedProfile a further file, with the error model that the locator fitted
 * @param batchSize absent for the locator's own
 * @param strict the status is negative if any event is not located, or has an absurd solution
 */
public record RelocateRun(
        EventInput input,
        LocatorOptions locator,
        Output output,
        ResultOptions results,
        Selection selection,
        List<String> magnitudeTypes,
        @Nullable Path arrivals,
        @Nullable Path report,
        @Nullable Path savedProfile,
        int threads,
        @Nullable Integer batchSize,
        boolean strict) {

    public Status run(Session session) {
        long startNanos = System.nanoTime();
        Messages messages = session.messages();
        Selector selector = new Selector(selection.within(input.span()));
        try (Inputs inputs = input.withoutSpan().open(session)) {
            Collector collector = locate(inputs, selector, session);
            Tally tally = collector.tally();
            messages.summariseWarnings();
            tally.summary(Duration.ofNanos(System.nanoTime() - startNanos)).forEach(messages::say);
            collector.remarks().forEach(messages::say);
            selector.summary().forEach(messages::say);
            // The plugin reads nothing else, so only those who bring SCML have its results to compare with.
            if (inputs.format().has(CatalogFormat.Trait.FOLLOWS_SCRELOC)) {
                tally.againstPlugin().forEach(messages::say);
            }
            String against = locator.engine().against();
            boolean agrees = against == null || showComparison(collector.comparison(), against, session);
            if (tally.located() == 0) {
                return tally.engineFailed() ? Status.FAILED : Status.NEGATIVE;
            }
            return Status.of(
                    agrees && !selector.removedAll() && (!strict || tally.located() - tally.absurd() == tally.total()));
        }
    }

    private Collector locate(Inputs inputs, Selector selector, Session session) {
        Messages messages = session.messages();
        MagnitudeSetup asked = new MagnitudeSetup(magnitudeTypes);
        LocatorSetup setup = inputs.locators(asked.forLocator(locator));
        LocatorProvider.Prepared method = setup.prepare(input.constraints().maxDistanceKm() != null);
        Judge judge = setup.judge();
        Requests requests = inputs.requests(method.delays()).asPlugin(locator.legacy());
        Magnitudes magnitudes = asked.open(locator, inputs, input.stations(), requests.inventory(), session);
        CatalogFormat target = target(inputs, messages);
        try (Destination result = destination(inputs, target, selector, session);
                ArrivalsFile arrivalsFile = new ArrivalsFile(arrivals, output.path(), session);
                ReportFile page = page(inputs, method, session);
                Destination profileFile = Destination.further("--save-profile", savedProfile, session, otherOutputs());
                Catalog catalog = inputs.catalog(purpose(target), asked.isAsked());
                Locator own = method.open();
                Locator other = method.openAgainst();
                ResultWriter writer = writer(
                        selector.keepsAll() ? catalog : new SelectedCatalog(catalog, selector::hasKept),
                        target,
                        method,
                        session)) {
            List<Supplier<Event>> events = selector.worthLocating(inputs.toLocate());

            Collector collector =
                    new Collector(events.size(), session.settings().flag("reloc.ignoreRejectedOrigins"), messages);
            Pipeline pipeline = new Pipeline(
                            other == null ? List.of(judge.over(own)) : List.of(judge.over(own), other),
                            requests,
                            threads,
                            requireNonNullElse(batchSize, method.batchSize()))
                    .tunedTo(catalog);
            pipeline.tunable().ifPresent(tuned -> collector.remark(tuned.summary()));
            byte[] profile = profileFile == null ? new byte[0] : profileOf(pipeline);
            pipeline.run(events, located -> {
                Outcome outcome = collector.add(located);
                EventOrigin source = located.job().origin();
                if (!selector.keeps(source, outcome)) {
                    return;
                }
                ResultMagnitudes sizes = magnitudes.of(located.job(), outcome);
                writer.add(source.id(), located.job().eventId(), outcome, sizes);
                arrivalsFile.add(located.job(), outcome, sizes);
                if (page != null) {
                    page.report().add(source.id(), source.prior(), outcome, sizes.preferred());
                }
            });
            arrivalsFile.commit();
            result.commit(output.inVersion(out -> writer.writeTo(out, messages), messages));
            if (page != null) {
                page.commit();
            }
            if (profileFile != null) {
                profileFile.commit(out -> out.write(profile));
            }
            collector.lastRequest().ifPresent(last -> method.leaveFiles(own, last));
            inputs.warnOfSwitchedOn(requests, "screloc");
            method.crust().ifPresent(crust -> messages.say("Crust: " + crust + "."));
            setup.summary(method).forEach(messages::say);
            magnitudes.summary().forEach(collector::remark);
            return collector;
        }
    }

    /** Only a result that holds all of its input may replace it. */
    private Destination destination(Inputs inputs, @Nullable CatalogFormat target, Selector selector, Session session) {
        boolean dropsEvents = (results.replace() && results.dropFailures()) || !selector.keepsAll();
        return new Destination(output.path(), session, dropsEvents ? null : inputs.heldBy(target));
    }

    private @Nullable ReportFile page(Inputs inputs, LocatorProvider.Prepared method, Session session) {
        ReportFile page = ReportFile.further(
                report,
                Report.Kind.LOCATIONS,
                "Locations of " + inputs.name(),
                session,
                output.path(),
                arrivals == null ? output.path() : arrivals);
        if (page != null) {
            page.report().locatedWith(method);
        }
        return page;
    }

    private ResultWriter writer(
            Catalog catalog, @Nullable CatalogFormat target, LocatorProvider.Prepared method, Session session) {
        OriginNamer namer = new OriginNamer(
                session.settings(),
                method.idPattern(),
                catalog::hasOrigin,
                session.terminal().environment(),
                session.messages());
        return new ResultWriter(
                catalog,
                target,
                output.table().orElse(TableFormat.CSV),
                results,
                input.conventions(),
                namer,
                session.settings());
    }

    /** Null for a table with a row per event. */
    private @Nullable CatalogFormat target(Inputs inputs, Messages messages) {
        CatalogFormat target = output.result(inputs.format());
        output.requireScml(target instanceof ScmlFormat);
        if (target != null && results.dropFailures() && !results.replace()) {
            messages.warn("options", "--drop-failure has no effect without --replace");
        }
        return target;
    }

    private ReadOptions.Purpose purpose(@Nullable CatalogFormat target) {
        return target == null
                ? ReadOptions.Purpose.LOCATE
                : results.indented() ? ReadOptions.Purpose.UPDATE_INDENTED : ReadOptions.Purpose.UPDATE;
    }

    private @Nullable Path[] otherOutputs() {
        return new @Nullable Path[] {
            output.path(), arrivals == null ? output.path() : arrivals, report == null ? output.path() : report
        };
    }

    private static byte[] profileOf(Pipeline pipeline) {
        Tunable tuned = pipeline.tunable()
                .orElseThrow(
                        () -> new InputException("--save-profile saves a fitted error model; give --locator Robust"));
        return tuned.profile()
                .orElseThrow(() -> new InputException("--save-profile has nothing to save. " + tuned.summary()))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Standard output takes the comparison unless it has a result. */
    private boolean showComparison(Comparison comparison, String otherName, Session session) {
        List<String> lines = ComparisonReport.lines(comparison, "hypoloc", otherName, CompareRun.DEFAULT_WORST);
        if (Destination.isStandardOutput(output.path())
                || (arrivals != null && Destination.isStandardOutput(arrivals))) {
            lines.forEach(line -> session.terminal().err().println(Text.printable(line)));
        } else {
            session.terminal().print(lines);
        }
        return comparison.agrees();
    }
}
