package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.NewOrigins;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row per event, located or not. Columns are only ever added at the end. */
public final class ResultCsv {
    static final List<String> HEADER = List.of(
            "id",
            "time",
            "latitude",
            "longitude",
            "depth_km",
            "latitude_uncertainty_km",
            "longitude_uncertainty_km",
            "depth_uncertainty_km",
            "time_uncertainty_s",
            "rms_s",
            "gap_deg",
            "quality",
            "associated_phases",
            "used_phases",
            "weighted_phases",
            "associated_stations",
            "used_stations",
            "minimum_distance_deg",
            "median_distance_deg",
            "maximum_distance_deg",
            "depth_fixed",
            "method",
            "earth_model",
            "event_id",
            "status",
            "reason",
            "notes",
            "secondary_gap_deg",
            "confidence_pct",
            "ellipse_major_km",
            "ellipse_minor_km",
            "ellipse_azimuth_deg",
            "ellipsoid_major_km",
            "ellipsoid_intermediate_km",
            "ellipsoid_minor_km",
            "ellipsoid_azimuth_deg",
            "ellipsoid_plunge_deg",
            "ellipsoid_rotation_deg",
            "unweighted_rms_s",
            "depth_unresolved",
            "depth_marks",
            "doubts",
            "magnitude",
            "magnitude_type",
            "magnitude_stations",
            "magnitude_uncertainty",
            "ml",
            "md");

    private final CsvTable table;

    public ResultCsv(OutputStream out) {
        table = new CsvTable(out, HEADER);
    }

    public void add(String id, String eventId, Outcome outcome, ResultMagnitudes magnitudes) {
        table.text(id);
        if (outcome instanceof Outcome.Located located) {
            addOrigin(located.origin(), null);
        }
        table.skipTo(HEADER.indexOf("event_id")).text(eventId);
        if (outcome instanceof Outcome.NotLocated failure) {
            table.text(failure.reason().name().toLowerCase(Locale.ROOT)).text(failure.explanation());
        } else {
            table.text(((Outcome.Located) outcome).origin().remarks().isRejected() ? "rejected" : "located")
                    .text("");
        }
        table.text(outcome.notices().stream()
                .filter(Notice::changesSolution)
                .map(Notice::code)
                .collect(Collectors.joining(" ")));
        if (outcome instanceof Outcome.Located located) {
            addTrust(located.origin());
        }
        addMagnitudes(magnitudes);
        table.endRow();
    }

    /** An origin of a catalogue, which must be placed. What the catalogue does not state stays empty. */
    public void add(String id, String eventId, EventOrigin stated, ResultMagnitudes magnitudes) {
        Origin origin = NewOrigins.restore(stated, pick -> null, UnaryOperator.identity());
        table.text(id);
        addOrigin(origin, stated);
        table.skipTo(HEADER.indexOf("event_id"))
                .text(eventId)
                .text(origin.remarks().isRejected() ? "rejected" : "located");
        table.skipTo(HEADER.indexOf("secondary_gap_deg"));
        addTrust(origin);
        addMagnitudes(magnitudes);
        table.endRow();
    }

    /** A magnitude of another origin than the row's has only its value and its type. */
    private void addMagnitudes(ResultMagnitudes magnitudes) {
        Magnitude preferred = magnitudes.preferred();
        if (preferred == null || preferred.value() == null) {
            return;
        }
        table.skipTo(HEADER.indexOf("magnitude")).number(preferred.value()).text(preferred.type());
        if (magnitudes.computed().isEmpty()) {
            return;
        }
        table.number(preferred.stationCount() == 0 ? null : preferred.stationCount())
                .number(preferred.uncertainty());
        for (String type : List.of(Magnitude.LOCAL, Magnitude.DURATION)) {
            table.number(magnitudes.computed(type).map(Magnitude::value).orElse(null));
        }
    }

    private void addTrust(Origin origin) {
        Uncertainty errors = origin.uncertainty();
        Double regionPct = errors.regionConfidencePct();
        table.number(origin.quality().secondaryGapDeg())
                .number(errors.timeConfidencePct() != null ? errors.timeConfidencePct() : regionPct);
        Uncertainty.Region region = errors.region();
        if (region != null) {
            table.number(region.majorKm()).number(region.minorKm()).number(region.majorAzimuthDeg());
            Uncertainty.Ellipsoid axes = region.ellipsoid();
            if (axes != null) {
                table.number(axes.majorKm()).number(axes.intermediateKm()).number(axes.minorKm());
                table.number(axes.azimuthDeg()).number(axes.plungeDeg()).number(axes.rotationDeg());
            }
        }
        table.skipTo(HEADER.indexOf("unweighted_rms_s")).number(origin.quality().unweightedRmsS());
        DepthSearch search = origin.depthSearch();
        if (!search.trials().isEmpty()) {
            table.text(Boolean.toString(search.isUnresolved())).text(search.markWords());
        }
        table.skipTo(HEADER.indexOf("doubts")).text(DoubtText.write(origin.doubts()));
    }

    private void addOrigin(Origin origin, @Nullable EventOrigin stated) {
        Hypocenter at = origin.hypocenter();
        Uncertainty errors = origin.uncertainty();
        Origin.Quality quality = origin.quality();
        table.time(at.time()).number(at.latitudeDeg()).number(at.longitudeDeg());
        table.number(
                stated == null
                        ? Double.valueOf(at.depthKm())
                        : stated.position().depthKm());
        table.number(errors.latitudeKm())
                .number(errors.longitudeKm())
                .number(errors.depthKm())
                .number(errors.timeS());
        table.number(quality.rmsS()).number(quality.gapDeg()).text(quality.grade());
        if (stated != null && stated.arrivals().isEmpty()) {
            table.text("").number(stated.usedPhases());
        } else {
            table.number(origin.arrivals().size()).number(origin.usedPhaseCount());
            table.number(origin.arrivals().stream()
                    .filter(arrival -> requireNonNullElse(arrival.solverWeight(), 0.0) > 0)
                    .count());
        }
        table.skipTo(HEADER.indexOf("associated_stations"));
        for (int count : new int[] {quality.associatedStations(), quality.usedStations()}) {
            table.number(stated != null && count == 0 ? null : count);
        }
        Origin.Distances distances = quality.distances();
        if (distances != null) {
            table.number(distances.minimumDeg()).number(distances.medianDeg()).number(distances.maximumDeg());
        }
        table.skipTo(HEADER.indexOf("depth_fixed"))
                .text(Boolean.toString(origin.fixed().contains(Origin.Fixed.DEPTH)));
        table.text(origin.method().methodId()).text(origin.method().earthModelId());
    }

    public void flush() throws IOException {
        table.flush();
    }
}
