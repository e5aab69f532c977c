package io.hypoloc.pipeline.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.hypo71.internal.deck.DeckExport;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A catalogue on its way to a deck. */
final class DeckFile {
    private final DeckExport deck;

    private final Log log;
    private final Conventions conventions;
    private final Losses losses = new Losses();

    DeckFile(Inputs inputs, Predicate<Event> keeps, LocatorSetup setup, Conventions conventions, Log log) {
        this.log = log;
        this.conventions = conventions;
        Requests requests = inputs.requests(StationDelays.NONE);
        List<Supplier<Event>> events = inputs.toLocate();
        Profile profile = setup.deckProfile();
        deck = new DeckExport(profile, log);
        for (Supplier<Event> event : events) {
            Event next = event.get();
            if (!keeps.test(next)) {
                continue;
            }
            Job job = requests.job(next);
            LocationRequest request = job.request();
            if (request == null) {
                log.warn(
                        "events left out",
                        job.origin().id() + " is left out: "
                                + requireNonNull(job.refusal()).explanation());
            } else {
                deck.add(request);
                losses.drop("events' IDs, origins, magnitudes, amplitudes and comments");
            }
        }
        if (deck.size() == 0) {
            throw new InputException(inputs.name() + ": no event has a pick at a known station, so there is no deck");
        }
        inputs.warnOfSwitchedOn(requests, "relocate");
        profile.search().trialDepthsKm().stream()
                .skip(1)
                .forEach(depthKm -> losses.drop("trial depths after the first"));
    }

    /** Returns the number of events. */
    int writeTo(OutputStream out, String formatTitle) throws IOException {
        Map<String, String> renamed = deck.writeTo(new OutputStreamWriter(out, UTF_8));
        LongStream.range(0, deck.picksLeftOut())
                .forEach(pick -> losses.drop("picks beside the first P and S of each known station"));
        losses.change("times are rounded to 0.01 s, or to 0.1 s from 100 s after their card's minute");
        losses.change("an uncertainty becomes a weight code, and a station has no network, location or channel code");
        losses.changeIf(
                !renamed.isEmpty(),
                "a station has a name of four characters: "
                        + renamed.entrySet().stream()
                                .map(name -> name.getValue() + " is " + name.getKey())
                                .collect(Collectors.joining(", ")));
        for (Instant hour : deck.hours()) {
            int year = hour.atOffset(ZoneOffset.UTC).getYear();
            losses.changeIf(
                    conventions.year(year % 100) != year,
                    "a year has two digits, which are read back into another century unless --year-pivot is set");
        }
        losses.report(formatTitle, log);
        return deck.size();
    }
}
