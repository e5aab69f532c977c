package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Wave;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A deck to keep: every event once, from the profile's first trial depth, on the cards that a relocation writes. */
public final class DeckExport {
    private final Profile profile;
    private final Log log;
    private final List<EventCards> events = new ArrayList<>();

    public DeckExport(Profile profile, Log log) {
        this.profile = profile;
        this.log = log;
        if (profile.delays().entries().stream().anyMatch(entry -> entry.wave() == Wave.S)) {
            log.warn(
                    "decks",
                    "a station card holds no S delay, so the S times are moved by what theirs differs from POS times the P delay");
        }
    }

    public void add(LocationRequest request) {
        EventCards event = new EventCards(request, profile);
        Double fixedKm = request.fixedDepthKm();
        if (event.cards().isEmpty()
                || (fixedKm != null && (fixedKm < Limits.SHALLOWEST_KM || fixedKm > Limits.DEEPEST_KM))) {
            log.warn(
                    "events left out",
                    request.id() + " is left out: "
                            + (event.cards().isEmpty()
                                    ? "it has no P or S at a known station"
                                    : "no card holds its fixed depth"));
        } else {
            events.add(event);
        }
    }

    public int size() {
        return events.size();
    }

    /** The picks that got no place on a card. */
    public long picksLeftOut() {
        return events.stream()
                .mapToLong(event -> event.request().observations().size()
                        - event.cards().stream()
                                .mapToInt(card -> (card.p() == null ? 0 : 1) + (card.s() == null ? 0 : 1))
                                .sum())
                .sum();
    }

    public List<Instant> hours() {
        return events.stream().map(EventCards::hourStart).toList();
    }

    /** Returns the stations whose name in the deck is not their code, with that name. */
    public Map<String, String> writeTo(Writer out) throws IOException {
        Templates templates = Templates.SHARED;
        DeckWriter writer = new DeckWriter(profile, templates);
        Aliases aliases = new Aliases(events);
        Map<String, String> renamed = new TreeMap<>();
        List<Run> runs = new ArrayList<>();
        for (EventCards event : events) {
            Run run = new Run(DeckEvent.of(event, 0, aliases, templates), start(event.request()));
            // A data set states the unit of its elevations once.
            if (!runs.isEmpty() && !runs.get(0).frame().equals(run.frame())) {
                out.write(writer.write(runs, profile.printing()) + " ***\n");
                runs.clear();
            }
            runs.add(run);
            for (PhaseCard card : event.cards()) {
                if (!aliases.of(card.station()).equals(card.station().id().station())) {
                    renamed.put(aliases.of(card.station()), card.station().id().toString());
                }
            }
        }
        out.write(writer.write(runs, profile.printing()));
        out.flush();
        return renamed;
    }

    private Start start(LocationRequest request) {
        Profile.Search search = profile.search();
        Double fixedKm = request.fixedDepthKm();
        return fixedKm == null
                ? new Start(search.trialDepthsKm().get(0), search.fixesDepth(), null)
                : search.startFixedAt(fixedKm, profile.legacy());
    }
}
