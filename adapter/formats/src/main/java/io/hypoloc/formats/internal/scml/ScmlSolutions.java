package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Wave;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The origins of an SCML file, for comparison. A relocated catalogue holds each event twice, so some must be chosen. */
public final class ScmlSolutions {
    private final Log log;
    private final List<Found> origins = new ArrayList<>();
    private final Map<String, Found> byId = new HashMap<>();
    private final Map<String, List<Found>> byFirstPick = new HashMap<>();
    private final Set<String> preferredIds = new HashSet<>();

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

    private ScmlSolutions(Log log) {
        this.log = log;
    }

    public static List<Solution> read(InputFile file, Choice choice, Log log) {
        ScmlSolutions reader = new ScmlSolutions(log);
        Cursor in = new Cursor(file, null, false);
        Schema.of(in);
        reader.readChildren(in);
        in.finish();
        return switch (choice) {
            case ALL -> reader.all();
            case PREFERRED ->
                reader.all().stream()
                        .filter(solution -> reader.preferredIds.contains(solution.id()))
                        .toList();
            case AUTO -> reader.relocated(file.name());
        };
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

    private void readOrigin(Cursor in) {
        int line = in.line();
        OriginElement origin = new OriginElement(in);
        Found found;
        try {
            found = new Found(origin);
        } catch (IllegalArgumentException e) {
            log.warn(
                    "unreadable origins",
                    in.place(line) + ": origin " + origin.id() + " is left out: " + e.getMessage());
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

    private List<Solution> all() {
        return origins.stream().map(found -> found.solution).toList();
    }

    private List<Solution> relocated(String fileName) {
        List<Found> standing =
                origins.stream().filter(found -> !found.superseded).toList();
        List<Found> named = origins.stream()
                .filter(found -> found.sourceId != null && !found.sourceIsGuessed)
                .toList();
        List<Found> guessed =
                standing.stream().filter(found -> found.sourceId != null).toList();
        List<Found> chosen = !named.isEmpty() ? named : 2 * guessed.size() > standing.size() ? guessed : List.of();
        if (chosen.isEmpty()) {
            return all();
        }
        log.info(fileName + ": taking the " + chosen.size() + " relocated origins of " + origins.size()
                + "; --origins all takes every one");
        return chosen.stream().map(Found::underSourceId).toList();
    }
}
