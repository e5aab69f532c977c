package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.hypo71.internal.deck.DeckExport;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A catalogue on its way to a deck. */
final class DeckFile {
    private final DeckExport deck;

    private final Console console;
    private final Conventions conventions;
    private final Losses losses = new Losses();

    DeckFile(Inputs inputs, Profile profile, Requests requests) {

        console = inputs.session().console();
        conventions = inputs.conventions();
        deck = new DeckExport(profile, console);
        for (Supplier<CatalogEntry> entry : inputs.entries()) {
            Job job = requests.job(entry.get());
            LocationRequest request = job.request();
            if (request == null) {
                console.warn(
                        "events left out",
                        job.entry().id() + " is left out: "
                                + requireNonNull(job.refusal()).explanation());
            } else {
                deck.add(request);
                losses.drop("events' IDs, origins, magnitudes, amplitudes and comments");
            }
        }
        if (deck.size() == 0) {
            throw new InputException(inputs.name() + ": no event has a pick at a known station, so there is no deck");
        }
        if (requests.switchedOn() > 0) {
            console.warnAlways(Text.count(requests.switchedOn(), "arrival")
                    + " flagged as unused switched back on, as relocate does; --use-weight keeps the flags");
        }
        profile.search().trialDepthsKm().stream()
                .skip(1)
                .forEach(depthKm -> losses.drop("trial depths after the first"));
    }

    /** Returns the number of events. */
    int writeTo(OutputStream out) throws IOException {
        Map<String, String> renamed = deck.writeTo(new OutputStreamWriter(out, UTF_8));
        LongStream.range(0, deck.picksLeftOut())
                .forEach(pick -> losses.drop("picks beside the first P and S of each known station"));
        losses.change(
                "a time has two decimals, an uncertainty becomes a weight code, and a station has no network, location or channel code");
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
        losses.report(EventFormat.DECK.toString(), console);
        return deck.size();
    }
}
