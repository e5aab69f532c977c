package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an {@code origin} element. Its values are only a hint to a locator, so bad ones count as absent. */
final class OriginReader {
    static final String ASSIGNED = "operator assigned";

    private final String id;
    private final String place;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Map<String, String>> groups = new HashMap<>();
    private final Set<Origin.Fixed> fixed = EnumSet.noneOf(Origin.Fixed.class);
    private final CommentReader comments;
    private final List<EventArrival> arrivals = new ArrayList<>();
    private final List<String> amplitudeIds = new ArrayList<>(0);
    private final List<Magnitude> magnitudes = new ArrayList<>(0);
    private final List<Reference> references = new ArrayList<>(0);
    private int arrivalCount;
    private @Nullable String defect;

    OriginReader(Walk in) {
        id = in.attribute("publicID");
        place = in.place();
        comments = new CommentReader(in.opened());
        while (in.nextChild()) {
            String name = in.name();
            switch (name) {
                case "arrival" -> readArrival(in);
                case "time", "latitude", "longitude", "depth", "quality", "uncertainty", "creationInfo" ->
                    groups.put(name, in.childTexts());
                case "methodID", "earthModelID", "type", "evaluationMode", "evaluationStatus" ->
                    texts.put(name, in.text());
                case "timeFixed" -> fixIf(in.text().matches("(?i)true|1"), Origin.Fixed.TIME);
                case "epicenterFixed" -> fixIf(in.text().matches("(?i)true|1"), Origin.Fixed.EPICENTER);
                case "depthType" -> fixIf(in.text().equalsIgnoreCase(ASSIGNED), Origin.Fixed.DEPTH);
                case "comment" -> comments.read(in);
                case "magnitude", "stationMagnitude" -> readMagnitude(in);
                default -> in.skip();
            }
            comments.passed(name, in);
        }
    }

    /** Its arrivals know only the IDs of their picks. It has none if they are {@link #overLimit}. */
    EventOrigin origin() {
        return new EventOrigin(
                        id,
                        place,
                        position(),
                        new OriginErrors(
                                margin("time"), margin("latitude"), margin("longitude"), margin("depth"), region()),
                        fixed,
                        new Origin.Method(texts.getOrDefault("methodID", ""), texts.getOrDefault("earthModelID", "")),
                        quality(),
                        new Origin.Remarks(texts.get("type"), texts.get("evaluationStatus"), comments.comments()),
                        new CreationInfo(
                                text("creationInfo", "agencyID"),
                                text("creationInfo", "author"),
                                time(text("creationInfo", "creationTime")),
                                "manual".equals(texts.get("evaluationMode"))),
                        overLimit() == null ? arrivals : List.of())
                .withStatedPhases(number("quality", "usedPhaseCount"));
    }

    Outcome.@Nullable NotLocated overLimit() {
        return arrivalCount > Limits.ARRIVALS_PER_ORIGIN ? Refusals.tooManyArrivals(arrivalCount) : null;
    }

    List<Magnitude> magnitudes() {
        return magnitudes;
    }

    /** From its magnitudes to other origins. */
    List<Reference> references() {
        return references;
    }

    CommentSite commentSite() {
        return comments.site();
    }

    private Position position() {
        defect = null;
        Instant time = time(text("time", "value"));
        return new Position(
                time,
                coordinate("latitude", 90),
                coordinate("longitude", 360),
                coordinate("depth", Double.MAX_VALUE),
                defect);
    }

    private @Nullable Double coordinate(String name, double limit) {
        Double value = number(name, "value");
        if (value == null ? !text(name, "value").isEmpty() : Math.abs(value) > limit) {
            defect = name + " is " + Text.quote(text(name, "value")) + "; expected "
                    + (value == null ? "a number" : "degrees");
            return null;
        }
        return value;
    }

    private @Nullable Instant time(String text) {
        try {
            return text.isEmpty() ? null : Timestamps.parse(text);
        } catch (IllegalArgumentException e) {
            defect = e.getMessage();
            return null;
        }
    }

    /** A quantity's uncertainty, or else the larger of its lower and upper ones. */
    private OriginErrors.Margin margin(String quantity) {
        Double size = number(quantity, "uncertainty");
        Double lower = number(quantity, "lowerUncertainty");
        Double upper = number(quantity, "upperUncertainty");
        if (size == null && (lower != null || upper != null)) {
            size = Math.max(requireNonNullElse(lower, 0.0), requireNonNullElse(upper, 0.0));
        }
        return new OriginErrors.Margin(size, number(quantity, "confidenceLevel"));
    }

    /** SCML has the ellipse in km and the ellipsoid in metres. */
    private Uncertainty.@Nullable Region region() {
        Map<String, String> parts = groups.getOrDefault("uncertainty", Map.of());
        if (parts.isEmpty()) {
            return null;
        }
        double[] axes = numbers(
                "uncertainty",
                "semiMajorAxisLength",
                "semiIntermediateAxisLength",
                "semiMinorAxisLength",
                "majorAxisAzimuth",
                "majorAxisPlunge",
                "majorAxisRotation");
        return new Uncertainty.Region(
                number("uncertainty", "horizontalUncertainty"),
                number("uncertainty", "minHorizontalUncertainty"),
                number("uncertainty", "maxHorizontalUncertainty"),
                number("uncertainty", "azimuthMaxHorizontalUncertainty"),
                axes.length < 6
                        ? null
                        : new Uncertainty.Ellipsoid(
                                axes[0] / 1000, axes[1] / 1000, axes[2] / 1000, axes[3], axes[4], axes[5]),
                parts.get("preferredDescription"),
                number("uncertainty", "confidenceLevel"));
    }

    private Origin.@Nullable Quality quality() {
        if (!groups.containsKey("quality")) {
            return null;
        }
        double[] rangeDeg = numbers("quality", "minimumDistance", "medianDistance", "maximumDistance");
        String grade = text("quality", "groundTruthLevel");
        return new Origin.Quality(
                number("quality", "standardError"),
                number("quality", "azimuthalGap"),
                number("quality", "secondaryAzimuthalGap"),
                rangeDeg.length < 3 ? null : new Origin.Distances(rangeDeg[0], rangeDeg[1], rangeDeg[2]),
                count("associatedStationCount"),
                count("usedStationCount"),
                count("depthPhaseCount"),
                grade.isEmpty() ? null : grade);
    }

    private int count(String name) {
        return requireNonNullElse(number("quality", name), 0.0).intValue();
    }

    private String text(String group, String name) {
        return groups.getOrDefault(group, Map.of()).getOrDefault(name, "");
    }

    private @Nullable Double number(String group, String name) {
        return Numbers.parse(text(group, name));
    }

    /** Those of the named children that are numbers. */
    private double[] numbers(String group, String... names) {
        return Stream.of(names)
                .map(name -> number(group, name))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private void fixIf(boolean isFixed, Origin.Fixed part) {
        if (isFixed) {
            fixed.add(part);
        }
    }

    /** A catalogue has millions of these, so they are read without a map. */
    private void readArrival(Walk in) {
        String pickId = "";
        String phase = "";
        String timeUsed = "";
        String weightText = "";
        @Nullable Double[] fit = new Double[5];
        while (in.nextChild()) {
            switch (in.name()) {
                case "pickID" -> pickId = in.text();
                case "phase" -> phase = in.text();
                case "timeUsed" -> timeUsed = in.text();
                case "weight" -> weightText = in.text();
                case "distance" -> fit[0] = Numbers.parse(in.text());
                case "azimuth" -> fit[1] = Numbers.parse(in.text());
                case "takeOffAngle" -> fit[2] = Numbers.parse(in.text());
                case "timeResidual" -> fit[3] = Numbers.parse(in.text());
                case "timeCorrection" -> fit[4] = Numbers.parse(in.text());
                default -> in.skip();
            }
        }
        if (++arrivalCount > Limits.ARRIVALS_PER_ORIGIN) {
            return;
        }
        EventPick pick = EventPick.missing(pickId);
        try {
            boolean flagged = Text.flag("timeUsed", timeUsed, true);
            Double weight = Numbers.require("weight", weightText);
            boolean used = flagged && (weight == null || weight != 0);
            arrivals.add(new EventArrival(
                    pick, phase, used, weight, new EventArrival.Fit(fit[0], fit[1], fit[2], fit[3], fit[4]), null));
        } catch (IllegalArgumentException e) {
            arrivals.add(new EventArrival(
                    pick, phase, false, null, null, in.place() + ": the arrival is unreadable: " + e.getMessage()));
        }
    }

    /** Those that its station magnitudes name. */
    List<String> amplitudeIds() {
        return amplitudeIds;
    }

    private void readMagnitude(Walk in) {
        boolean isOfEvent = in.name().equals("magnitude");
        String magnitudeId = in.attribute("publicID");
        String type = "";
        Double value = null;
        Double uncertainty = null;
        Double stationCount = null;
        while (in.nextChild()) {
            switch (in.name()) {
                case "magnitude" -> {
                    while (in.nextChild()) {
                        switch (in.name()) {
                            case "value" -> value = Numbers.parse(in.text());
                            case "uncertainty" -> uncertainty = Numbers.parse(in.text());
                            default -> in.skip();
                        }
                    }
                }
                case "stationCount" -> stationCount = Numbers.parse(in.text());
                case "type" -> type = in.text();
                case "amplitudeID" -> amplitudeIds.add(in.text());
                case "originID" ->
                    Stream.of(Reference.read(in))
                            .filter(reference -> !reference.id().equals(id))
                            .forEach(references::add);
                default -> in.skip();
            }
        }
        if (isOfEvent) {
            magnitudes.add(new Magnitude(magnitudeId, id, type, value).withQuality(uncertainty, stationCount));
        }
    }
}
