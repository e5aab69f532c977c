package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an origin, with its children in the order of the schemas. */
public final class OriginWriter {
    private final Elements out;
    private final boolean statesRegionLevel;

    OriginWriter(Elements out, Schema schema) {
        this.out = out;
        statesRegionLevel = schema.statesRegionLevel();
    }

    /** For QuakeML and for whole events, which are made from SCML's elements. */
    public static Node tree(EventOrigin origin, List<Magnitude> magnitudes) {
        return Node.of(out -> new OriginWriter(out, Schema.CONVERTED).write("origin", origin, magnitudes));
    }

    /** The origin must have a time and an epicentre. */
    void write(String element, EventOrigin origin, List<Magnitude> magnitudes) {
        Position at = origin.position();
        OriginErrors errors = origin.errors();
        Set<Origin.Fixed> fixed = origin.fixed();
        out.open(element).attribute("publicID", origin.id());
        quantity("time", Timestamps.format(requireNonNull(at.time())), errors.timeS());
        quantity("latitude", at.latitudeDeg(), errors.latitudeKm());
        quantity("longitude", at.longitudeDeg(), errors.longitudeKm());
        quantity("depth", at.depthKm(), errors.depthKm());
        out.text("depthType", fixed.contains(Origin.Fixed.DEPTH) ? OriginReader.ASSIGNED : null);
        if (fixed.contains(Origin.Fixed.TIME) || fixed.contains(Origin.Fixed.EPICENTER)) {
            out.text("timeFixed", Boolean.toString(fixed.contains(Origin.Fixed.TIME)));
            out.text("epicenterFixed", Boolean.toString(fixed.contains(Origin.Fixed.EPICENTER)));
        }
        Origin.Method method = origin.method();
        if (method != null) {
            out.text("methodID", method.methodId()).text("earthModelID", method.earthModelId());
        }
        quality(origin.quality(), origin.arrivals());
        region(errors.region());
        CreationInfo creation = origin.creation();
        out.text("type", origin.remarks().type());
        out.text("evaluationMode", creation == null ? null : creation.manual() ? "manual" : "automatic");
        out.text("evaluationStatus", origin.remarks().status());
        if (creation != null) {
            out.open("creationInfo").text("agencyID", creation.agencyId().isEmpty() ? null : creation.agencyId());
            out.text("author", creation.author());
            out.text("creationTime", creation.time() == null ? null : Timestamps.format(creation.time()));
            out.close("creationInfo");
        }
        for (Origin.Comment comment : origin.remarks().comments()) {
            if (!statesRegionLevel || !comment.id().equals("hypoloc::confidenceLevel")) {
                out.open("comment")
                        .text("text", comment.text())
                        .text("id", comment.id())
                        .close("comment");
            }
        }
        origin.arrivals().forEach(this::arrival);
        MagnitudeWriter.write(magnitudes, out);
        out.close(element);
    }

    private void quality(Origin.@Nullable Quality quality, List<EventArrival> arrivals) {
        if (quality == null) {
            return;
        }
        out.open("quality");
        // A plain-text format states only the RMS.
        if (quality.associatedStations() > 0) {
            out.text("associatedPhaseCount", Integer.toString(arrivals.size()));
            out.text(
                    "usedPhaseCount",
                    Long.toString(arrivals.stream().filter(EventArrival::used).count()));
            out.text("associatedStationCount", Integer.toString(quality.associatedStations()));
            out.text("usedStationCount", Integer.toString(quality.usedStations()));
            out.text("depthPhaseCount", Integer.toString(quality.depthPhases()));
        }
        out.number("standardError", quality.rmsS()).number("azimuthalGap", quality.gapDeg());
        out.number("secondaryAzimuthalGap", quality.secondaryGapDeg()).text("groundTruthLevel", quality.grade());
        Origin.Distances distances = quality.distances();
        if (distances != null) {
            out.number("maximumDistance", distances.maximumDeg());
            out.number("minimumDistance", distances.minimumDeg());
            out.number("medianDistance", distances.medianDeg());
        }
        out.close("quality");
    }

    /** SCML has the ellipse in km and the ellipsoid in metres. */
    private void region(Uncertainty.@Nullable Region region) {
        if (region == null) {
            return;
        }
        out.open("uncertainty").number("horizontalUncertainty", region.horizontalKm());
        out.number("minHorizontalUncertainty", region.minorKm()).number("maxHorizontalUncertainty", region.majorKm());
        out.number("azimuthMaxHorizontalUncertainty", region.majorAzimuthDeg());
        Uncertainty.Ellipsoid axes = region.ellipsoid();
        if (axes != null) {
            out.open("confidenceEllipsoid").number("semiMajorAxisLength", metres(axes.majorKm()));
            out.number("semiMinorAxisLength", metres(axes.minorKm()));
            out.number("semiIntermediateAxisLength", metres(axes.intermediateKm()));
            out.number("majorAxisPlunge", axes.plungeDeg()).number("majorAxisAzimuth", axes.azimuthDeg());
            out.number("majorAxisRotation", axes.rotationDeg()).close("confidenceEllipsoid");
        }
        out.text("preferredDescription", region.preferred());
        out.number("confidenceLevel", statesRegionLevel ? region.confidencePct() : null)
                .close("uncertainty");
    }

    /** To the micrometre, since 2.019 km times 1000 is not 2019 in binary. */
    private static double metres(double km) {
        return Math.rint(km * 1e9) / 1e6;
    }

    private void arrival(EventArrival arrival) {
        EventArrival.Fit fit = arrival.fit();
        out.open("arrival").text("pickID", arrival.pick().id()).text("phase", arrival.phase());
        if (fit != null) {
            out.number("timeCorrection", fit.delayS()).number("azimuth", fit.azimuthDeg());
            out.number("distance", fit.distanceDeg()).number("takeOffAngle", fit.takeOffDeg());
            out.number("timeResidual", fit.residualS());
        }
        out.text("timeUsed", Boolean.toString(arrival.used()));
        if (fit != null) {
            out.text("horizontalSlownessUsed", "false").text("backazimuthUsed", "false");
        }
        out.number("weight", arrival.weight()).close("arrival");
    }

    private void quantity(String name, @Nullable Double value, OriginErrors.Margin margin) {
        if (value != null) {
            quantity(name, Numbers.format(value), margin);
        }
    }

    private void quantity(String name, String value, OriginErrors.Margin margin) {
        out.open(name).text("value", value).number("uncertainty", margin.size());
        out.number("confidenceLevel", margin.size() == null ? null : margin.confidencePct())
                .close(name);
    }
}
