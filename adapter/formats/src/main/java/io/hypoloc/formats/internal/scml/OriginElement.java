package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Solution;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is read of an {@code origin} element. Its values are only a hint to a locator, so bad ones count as absent. */
final class OriginElement {
    static final String SOURCE_COMMENT = "relocation::sourceOrigin";

    private final String id;
    private final List<Link> arrivals = new ArrayList<>();
    private final List<String> magnitudeIds = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private String time = "";
    private String latitude = "";
    private String longitude = "";
    private String depth = "";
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
            @Nullable String defect) {}

    OriginElement(Cursor in) {
        id = in.attribute("publicID");
        while (in.nextChild()) {
            switch (in.name()) {
                case "arrival" -> readArrival(in);
                case "time" -> time = in.childText("value");
                case "latitude" -> latitude = in.childText("value");
                case "longitude" -> longitude = in.childText("value");
                case "depth" -> readDepth(in);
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
        return depthFixed;
    }

    @Nullable
    Double depthKm() {
        return Numbers.parse(depth);
    }

    Instant created() {
        try {
            return created.isEmpty() ? Instant.MIN : Timestamps.parse(created);
        } catch (IllegalArgumentException unreadable) {
            return Instant.MIN;
        }
    }

    /** Throws IllegalArgumentException if the time or the epicentre is missing or bad. */
    Solution solution() {
        Double latitudeDeg = Values.number("latitude", latitude);
        Double longitudeDeg = Values.number("longitude", longitude);
        if (latitudeDeg == null || longitudeDeg == null) {
            throw new IllegalArgumentException("it has no epicentre");
        }
        return new Solution(
                id,
                Timestamps.parse(time),
                latitudeDeg,
                longitudeDeg,
                Values.number("depth", depth),
                Numbers.parse(rms),
                false);
    }

    @Nullable
    Hypocenter hypocenter() {
        try {
            Solution at = solution();
            Double depthKm = at.depthKm();
            return depthKm == null ? null : new Hypocenter(at.time(), at.latitudeDeg(), at.longitudeDeg(), depthKm);
        } catch (IllegalArgumentException incomplete) {
            return null;
        }
    }

    private void readDepth(Cursor in) {
        while (in.nextChild()) {
            switch (in.name()) {
                case "value" -> depth = in.text();
                case "uncertainty" -> depthFixed |= requireNonNullElse(Numbers.parse(in.text()), 1.0) == 0;
                default -> in.skip();
            }
        }
    }

    private void readArrival(Cursor in) {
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
                    pickId, phase, requireNonNullElse(Values.number("weight", weight), 1.0) != 0 && flagged, null));
        } catch (IllegalArgumentException e) {
            arrivals.add(new Link(
                    pickId, phase, false, in.place(in.line()) + ": the arrival is unreadable: " + e.getMessage()));
        }
    }

    private void readComment(Cursor in) {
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

    private void readMagnitude(Cursor in) {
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
