package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Stated;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is read of an {@code origin} element. Its values are only a hint to a locator, so bad ones count as absent. */
public final class OriginElement {
    public static final String SOURCE_COMMENT = "relocation::sourceOrigin";

    private final String id;
    private final List<Link> arrivals = new ArrayList<>();
    private final List<String> magnitudeIds = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private Map<String, String> time = Map.of();
    private String methodId = "";
    private boolean timeFixed;
    private Map<String, String> latitude = Map.of();
    private Map<String, String> longitude = Map.of();
    private Map<String, String> depth = Map.of();
    private Map<String, String> region = Map.of();
    private @Nullable String type;
    private @Nullable String status;
    private String rms = "";
    private String created = "";
    private @Nullable String sourceId;
    private boolean depthFixed;
    private int arrivalCount;

    /** An arrival, before its pick is looked up. */
    record Link(
            String pickId,
            String phase,
            boolean used,
            @Nullable String defect) {
        CatalogEntry.Phase phase(PickStore.@Nullable Stored stored) {
            return stored == null
                    ? new CatalogEntry.Phase(pickId, phase, null, used, "the pick is not in the file")
                    : new CatalogEntry.Phase(
                            pickId,
                            phase.isEmpty() ? stored.phaseHint() : phase,
                            stored.pick(),
                            used,
                            defect != null ? defect : stored.defect());
        }
    }

    OriginElement(Walk in) {
        id = in.attribute("publicID");
        while (in.nextChild()) {
            switch (in.name()) {
                case "arrival" -> readArrival(in);
                case "time" -> time = PriorCodec.texts(in);
                case "timeFixed" -> timeFixed = in.text().matches("(?i)true|1");
                case "methodID" -> methodId = in.text();
                case "latitude" -> latitude = PriorCodec.texts(in);
                case "longitude" -> longitude = PriorCodec.texts(in);
                case "depth" -> depth = PriorCodec.texts(in);
                case "uncertainty" -> region = PriorCodec.texts(in);
                case "type" -> type = in.text();
                case "evaluationStatus" -> status = in.text();
                case "depthType" -> depthFixed |= in.text().equalsIgnoreCase("operator assigned");
                case "quality" -> rms = in.childText("standardError");
                case "creationInfo" -> created = in.childText("creationTime");
                case "comment" -> readComment(in);
                case "magnitude", "stationMagnitude" -> readMagnitude(in);
                default -> in.skip();
            }
        }
    }

    String id() {
        return id;
    }

    /** No more than the limit are kept; {@link #arrivalCount} has them all. */
    List<Link> arrivals() {
        return arrivals;
    }

    int arrivalCount() {
        return arrivalCount;
    }

    List<String> magnitudeIds() {
        return magnitudeIds;
    }

    /** From its magnitudes to other origins. */
    List<Reference> references() {
        return references;
    }

    /** The origin that it was relocated from, if it says so. */
    @Nullable
    String sourceId() {
        return sourceId;
    }

    boolean depthFixed() {
        return depthFixed || requireNonNullElse(PriorCodec.number(depth, "uncertainty"), 1.0) == 0;
    }

    Instant created() {
        return requireNonNullElse(timeOrNull(created), Instant.MIN);
    }

    /** Throws IllegalArgumentException if the time or the epicentre is missing or bad. */
    Solution solution() {
        Double latitudeDeg = Numbers.require("latitude", latitude.getOrDefault("value", ""));
        Double longitudeDeg = Numbers.require("longitude", longitude.getOrDefault("value", ""));
        if (latitudeDeg == null || longitudeDeg == null) {
            throw new IllegalArgumentException("it has no epicentre");
        }
        return new Solution(
                id,
                Timestamps.parse(time.getOrDefault("value", "")),
                latitudeDeg,
                longitudeDeg,
                Numbers.require("depth", depth.getOrDefault("value", "")),
                Numbers.parse(rms),
                false);
    }

    Prior prior() {
        Double latitudeDeg = PriorCodec.number(latitude, "value");
        Double longitudeDeg = PriorCodec.number(longitude, "value");
        return new Prior(
                timeOrNull(time.getOrDefault("value", "")),
                latitudeDeg == null || Math.abs(latitudeDeg) > 90 ? null : latitudeDeg,
                longitudeDeg == null || Math.abs(longitudeDeg) > 360 ? null : longitudeDeg,
                PriorCodec.number(depth, "value"),
                new Uncertainty(
                        null,
                        PriorCodec.number(latitude, "uncertainty"),
                        PriorCodec.number(longitude, "uncertainty"),
                        PriorCodec.number(depth, "uncertainty"),
                        null,
                        PriorCodec.number(latitude, "confidenceLevel"),
                        PriorCodec.region(region)),
                new Origin.Remarks(type, status, List.of()));
    }

    Stated stated(String place) {
        return new Stated(
                place,
                StatedCodec.margin(time),
                StatedCodec.margin(latitude),
                StatedCodec.margin(longitude),
                StatedCodec.margin(depth),
                PriorCodec.number(region, "confidenceLevel"),
                timeFixed,
                methodId,
                sourceId);
    }

    private static @Nullable Instant timeOrNull(String text) {
        try {
            return text.isEmpty() ? null : Timestamps.parse(text);
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }

    private void readArrival(Walk in) {
        String pickId = "";
        String phase = "";
        String timeUsed = "";
        String weight = "";
        while (in.nextChild()) {
            switch (in.name()) {
                case "pickID" -> pickId = in.text();
                case "phase" -> phase = in.text();
                case "timeUsed" -> timeUsed = in.text();
                case "weight" -> weight = in.text();
                default -> in.skip();
            }
        }
        if (++arrivalCount > Limits.ARRIVALS_PER_ORIGIN) {
            return;
        }
        try {
            boolean flagged = requireNonNullElse(Values.flag("timeUsed", timeUsed), true);
            arrivals.add(new Link(
                    pickId, phase, requireNonNullElse(Numbers.require("weight", weight), 1.0) != 0 && flagged, null));
        } catch (IllegalArgumentException e) {
            arrivals.add(new Link(pickId, phase, false, in.place() + ": the arrival is unreadable: " + e.getMessage()));
        }
    }

    private void readComment(Walk in) {
        String text = "";
        boolean namesSource = false;
        while (in.nextChild()) {
            switch (in.name()) {
                case "text" -> text = in.text();
                case "id" -> namesSource = in.text().equals(SOURCE_COMMENT);
                default -> in.skip();
            }
        }
        sourceId = namesSource ? text : sourceId;
    }

    private void readMagnitude(Walk in) {
        if (in.name().equals("magnitude")) {
            magnitudeIds.add(in.attribute("publicID"));
        }
        while (in.nextChild()) {
            if (!in.name().equals("originID")) {
                in.skip();
                continue;
            }
            Reference reference = Reference.read(in);
            if (!reference.id().equals(id)) {
                references.add(reference);
            }
        }
    }
}
