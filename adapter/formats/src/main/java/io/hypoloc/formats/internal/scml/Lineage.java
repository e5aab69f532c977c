package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Wave;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which origins of a catalogue are relocations of which. A relocated catalogue holds each event twice, so some must be chosen. */
public final class Lineage {
    private final Log log;
    private final List<Found> origins = new ArrayList<>();
    private final Map<String, Found> byId = new HashMap<>();
    private final Map<String, List<Found>> byFirstPick = new HashMap<>();
    private final Set<String> preferredIds = new HashSet<>();
    private final Map<String, Found> relocated = new LinkedHashMap<>();

    /** Which origins to take. */
    public enum Choice {
        /** The relocated ones, under the IDs of their sources; all, if the file is no result of a relocation. */
        AUTO,
        ALL,
        PREFERRED
    }

    /** An origin, and the one that it was relocated from. */
    private static final class Found {
        private final Solution solution;
        private final String id;
        private final Instant created;
        private @Nullable String sourceId;
        private boolean sourceIsGuessed;
        private boolean superseded;

        Found(OriginElement origin) {
            solution = origin.solution();
            id = origin.id();
            created = origin.created();
            sourceId = origin.sourceId();
        }

        Solution underSourceId() {
            return new Solution(
                    sourceId,
                    solution.time(),
                    solution.latitudeDeg(),
                    solution.longitudeDeg(),
                    solution.depthKm(),
                    solution.rmsS(),
                    false);
        }
    }

    public Lineage(Log log) {
        this.log = log;
    }

    public void addScml(InputFile file) {
        Cursor in = new Cursor(file, null, false);
        Schema.of(in);
        readChildren(in);
        in.finish();
    }

    public void add(EventTree event) {
        event.origins().forEach(origin -> readOrigin(origin.walk(event.fileName())));
        Node chosen = event.preferredOrLast();
        if (chosen != null) {
            preferredIds.add(chosen.id());
        }
    }

    public List<Solution> solutions(Choice choice, String fileName) {
        if (choice == Choice.AUTO) {
            decide();
        }
        if (!isResult()) {
            return origins.stream()
                    .filter(found -> choice != Choice.PREFERRED || preferredIds.contains(found.id))
                    .map(found -> found.solution)
                    .toList();
        }
        log.info(fileName + ": taking the " + relocated.size() + " relocated origins of " + origins.size()
                + "; --origins all takes every one");
        return relocated.values().stream().map(Found::underSourceId).toList();
    }

    /** Whether {@link #decide} found relocated origins. */
    public boolean isResult() {
        return !relocated.isEmpty();
    }

    /** Null unless the origin is a relocated one. */
    public @Nullable String sourceOf(String id) {
        Found found = relocated.get(id);
        return found == null ? null : found.sourceId;
    }

    public boolean isSuperseded(String id) {
        Found found = byId.get(id);
        return found != null && found.superseded;
    }

    /** Null if the file no longer has that origin. */
    public @Nullable Prior prior(String id) {
        Found found = byId.get(id);
        if (found == null) {
            return null;
        }
        Solution at = found.solution;
        return new Prior(
                at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm(), Uncertainty.NONE, Origin.Remarks.NONE);
    }

    private void readChildren(Cursor in) {
        while (in.nextChild()) {
            switch (in.name()) {
                case "EventParameters" -> readChildren(in);
                case "origin", "Origin" -> readOrigin(in);
                case "event" -> preferredIds.add(in.childText("preferredOriginID"));
                default -> in.skip();
            }
        }
    }

    private void readOrigin(Walk in) {
        String place = in.place();
        OriginElement origin = new OriginElement(in);
        Found found;
        try {
            found = new Found(origin);
        } catch (IllegalArgumentException e) {
            log.warn("unreadable origins", place + ": origin " + origin.id() + " is left out: " + e.getMessage());
            return;
        }
        // The plugin lists arrivals by station and drops some, but its first P is still the input's.
        origin.arrivals().stream()
                .filter(arrival -> Wave.firstArrivalOf(arrival.phase()) == Wave.P)
                .findFirst()
                .ifPresent(first -> {
                    List<Found> relatives = byFirstPick.computeIfAbsent(first.pickId(), key -> new ArrayList<>());
                    findSource(found, relatives);
                    relatives.add(found);
                });
        Found source = found.sourceId == null ? null : byId.get(found.sourceId);
        if (source != null) {
            source.superseded = true;
        }
        origins.add(found);
        byId.put(found.id, found);
    }

    /** By an ID that extends the source's, or else as a later origin of the same picks. */
    private static void findSource(Found found, List<Found> relatives) {
        if (found.sourceId != null) {
            return;
        }
        for (Found earlier : relatives) {
            if (extendsId(found.id, earlier.id)
                    && (found.sourceId == null || earlier.id.length() > found.sourceId.length())) {
                found.sourceId = earlier.id;
            }
        }
        for (Found earlier : relatives) {
            if (found.sourceId == null && !earlier.superseded && found.created.isAfter(earlier.created)) {
                found.sourceId = earlier.id;
                found.sourceIsGuessed = true;
            }
        }
    }

    /** Origin/2/new extends Origin/2, but Origin/20240301 does not. */
    private static boolean extendsId(String id, String source) {
        return id.length() > source.length() && id.startsWith(source) && !Character.isDigit(id.charAt(source.length()));
    }

    /** Once all origins have been added. */
    public void decide() {
        List<Found> standing =
                origins.stream().filter(found -> !found.superseded).toList();
        List<Found> named = standing.stream()
                .filter(found -> found.sourceId != null && !found.sourceIsGuessed)
                .toList();
        List<Found> guessed =
                standing.stream().filter(found -> found.sourceId != null).toList();
        List<Found> chosen = !named.isEmpty() ? named : 2 * guessed.size() > standing.size() ? guessed : List.of();
        chosen.forEach(found -> relocated.put(found.id, found));
    }
}
