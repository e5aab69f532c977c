package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.Stamp;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Elements;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.OriginComments;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes an origin, with its children in the order of the schemas. */
public final class OriginWriter {
    private final Elements out;
    private final boolean statesRegionLevel;

    public OriginWriter(Elements out, Schema schema) {
        this.out = out;
        statesRegionLevel = schema.statesRegionLevel();
    }

    /** For the other formats, which are made from SCML's elements. */
    public static Node tree(Origin origin, Stamp stamp) {
        return Node.of(out -> new OriginWriter(out, Schema.CONVERTED).write("origin", origin, stamp));
    }

    public void write(String element, Origin origin, Stamp stamp) {
        out.open(element).attribute("publicID", stamp.publicId());
        Hypocenter at = origin.hypocenter();
        Uncertainty errors = origin.uncertainty();
        quantity("time", Timestamps.format(at.time()), errors.timeS(), errors.timeConfidencePct());
        quantity("latitude", Numbers.format(at.latitudeDeg()), errors.latitudeKm(), errors.positionConfidencePct());
        quantity("longitude", Numbers.format(at.longitudeDeg()), errors.longitudeKm(), errors.positionConfidencePct());
        quantity("depth", Numbers.format(at.depthKm()), errors.depthKm(), errors.positionConfidencePct());
        text("depthType", origin.fixed().contains(Origin.Fixed.DEPTH) ? "operator assigned" : null);
        if (origin.fixed().contains(Origin.Fixed.TIME) || origin.fixed().contains(Origin.Fixed.EPICENTER)) {
            text("timeFixed", Boolean.toString(origin.fixed().contains(Origin.Fixed.TIME)));
            text("epicenterFixed", Boolean.toString(origin.fixed().contains(Origin.Fixed.EPICENTER)));
        }
        text("methodID", origin.method().methodId());
        text("earthModelID", origin.method().earthModelId());
        quality(origin);
        region(errors.region(), errors.regionConfidencePct());
        text("type", origin.remarks().type());
        text("evaluationMode", stamp.manual() ? "manual" : "automatic");
        text("evaluationStatus", origin.remarks().status());
        open("creationInfo");
        text("agencyID", stamp.agencyId().isEmpty() ? null : stamp.agencyId());
        text("author", stamp.author());
        text("creationTime", Timestamps.format(stamp.created()));
        close("creationInfo");
        String sourceId = stamp.sourceId();
        if (sourceId != null) {
            comment(OriginElement.SOURCE_COMMENT, sourceId);
        }
        OriginComments.of(origin, statesRegionLevel).forEach(remark -> comment(remark.id(), remark.text()));
        explainUnused(origin.arrivals());
        origin.arrivals().forEach(this::arrival);
        close(element);
    }

    private void quality(Origin origin) {
        Origin.Quality quality = origin.quality();
        open("quality");
        text("associatedPhaseCount", Integer.toString(origin.arrivals().size()));
        text("usedPhaseCount", Integer.toString(origin.usedPhaseCount()));
        text("associatedStationCount", Integer.toString(quality.associatedStations()));
        text("usedStationCount", Integer.toString(quality.usedStations()));
        text("depthPhaseCount", Integer.toString(quality.depthPhases()));
        number("standardError", quality.rmsS());
        number("azimuthalGap", quality.gapDeg());
        number("secondaryAzimuthalGap", quality.secondaryGapDeg());
        text("groundTruthLevel", quality.grade());
        Origin.Distances distances = quality.distances();
        if (distances != null) {
            number("maximumDistance", distances.maximumDeg());
            number("minimumDistance", distances.minimumDeg());
            number("medianDistance", distances.medianDeg());
        }
        close("quality");
    }

    /** SCML has the ellipse in km and the ellipsoid in metres. */
    private void region(Uncertainty.@Nullable Region region, @Nullable Double confidencePct) {
        if (region == null) {
            return;
        }
        open("uncertainty");
        number("horizontalUncertainty", region.horizontalKm());
        number("minHorizontalUncertainty", region.minorKm());
        number("maxHorizontalUncertainty", region.majorKm());
        number("azimuthMaxHorizontalUncertainty", region.majorAzimuthDeg());
        Uncertainty.Ellipsoid axes = region.ellipsoid();
        if (axes != null) {
            open("confidenceEllipsoid");
            number("semiMajorAxisLength", metres(axes.majorKm()));
            number("semiMinorAxisLength", metres(axes.minorKm()));
            number("semiIntermediateAxisLength", metres(axes.intermediateKm()));
            number("majorAxisPlunge", axes.plungeDeg());
            number("majorAxisAzimuth", axes.azimuthDeg());
            number("majorAxisRotation", axes.rotationDeg());
            close("confidenceEllipsoid");
        }
        text("preferredDescription", region.preferred());
        number("confidenceLevel", statesRegionLevel ? confidencePct : null);

        close("uncertainty");
    }

    /** To the micrometre, since 2.019 km times 1000 is not 2019 in binary. */
    private static double metres(double km) {
        return Math.rint(km * 1e9) / 1e6;
    }

    /** An arrival can hold no comment, so the origin has one per reason. */
    private void explainUnused(List<Arrival> arrivals) {
        Map<String, StringJoiner> picksByReason = new LinkedHashMap<>();
        for (Arrival arrival : arrivals) {
            String reason = arrival.exclusion();
            if (reason != null) {
                picksByReason
                        .computeIfAbsent(reason, key -> new StringJoiner(", ", key + ": ", ""))
                        .add(arrival.observation().pickId());
            }
        }
        int number = 0;
        for (StringJoiner picks : picksByReason.values()) {
            comment("hypoloc::unused::" + ++number, picks.toString());
        }
    }

    private void arrival(Arrival arrival) {
        open("arrival");
        text("pickID", arrival.observation().pickId());
        text("phase", arrival.observation().phase());
        number("timeCorrection", arrival.delayS());
        number("azimuth", arrival.azimuthDeg());
        number("distance", arrival.distanceDeg());
        number("takeOffAngle", arrival.takeOffDeg());
        number("timeResidual", arrival.residualS());
        text("timeUsed", arrival.used() ? "true" : "false");
        text("horizontalSlownessUsed", "false");
        text("backazimuthUsed", "false");
        number("weight", arrival.weight());
        close("arrival");
    }

    private void comment(String id, String text) {
        open("comment");
        text("text", text);
        text("id", id);
        close("comment");
    }

    private void quantity(String name, String value, @Nullable Double uncertainty, @Nullable Double confidencePct) {
        open(name);
        text("value", value);
        number("uncertainty", uncertainty);
        number("confidenceLevel", uncertainty == null ? null : confidencePct);
        close(name);
    }

    private void number(String name, @Nullable Double value) {
        out.number(name, value);
    }

    private void text(String name, @Nullable String value) {
        out.text(name, value);
    }

    private void open(String name) {
        out.open(name);
    }

    private void close(String name) {
        out.close(name);
    }
}
