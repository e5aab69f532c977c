package io.hypoloc.report.internal;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.locator.LocatorProvider;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers events as they come, and then writes one page, once. */
public final class Report {
    /** Of a path in a text. A report is passed on, and should not tell how its maker's disk is laid out. */
    private static final Pattern FOLDERS = Pattern.compile("(?<=^| )(?!Vp/)[^ ,]*/([^,]*/)?");

    private final Kind kind;
    private final String title;
    private final List<String> rows = new ArrayList<>();
    private final List<List<@Nullable Object>> failures = new ArrayList<>();
    private final Set<String> facts = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<List<@Nullable Object>> truths = new ArrayList<>();
    private final Set<String> methods = new LinkedHashSet<>();
    private final Details details = new Details();
    private final Stations stations = new Stations();
    private final Wadati wadati = new Wadati();
    private final ModelRatio modelRatio = new ModelRatio();
    private final Extent extent = new Extent();
    private boolean hasCoastlines = true;

    /** What the events' shifts mean. The page's kinds.js has what each kind shows. */
    public enum Kind {
        LOCATIONS,
        COMPARISON,
        CALIBRATION
    }

    public Report(Kind kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    /** A line under the title. */
    public void state(String fact) {
        facts.add(fact);
    }

    /** A reason to take the whole result with care, as the console words it. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** For positions that may be in another hemisphere. */
    public void omitCoastlines() {
        hasCoastlines = false;
    }

    /** Located or not. */
    public int events() {
        return rows.size() + failures.size();
    }

    public void add(Row row) {
        addRow(row);
        details.add(null);
    }

    /** A calibrated event that has ground truth. */
    public void add(Row row, Truth truth) {
        truths.add(truth.cells(rows.size(), row.place()));
        extent.add(truth.latitudeDeg(), truth.longitudeDeg());
        add(row);
    }

    /** Names the crust. Its Vp/Vs and the delays follow from the arrivals, which a stored result has too. */
    public void locatedWith(LocatorProvider.Prepared method) {
        method.crust()
                .ifPresent(crust -> state("Crust: " + FOLDERS.matcher(crust).replaceAll("") + "."));
    }

    /** {@code input} is the origin that it was located from, if there was one. */
    public void add(String id, @Nullable Prior input, Outcome outcome, @Nullable Magnitude magnitude) {
        if (outcome instanceof Outcome.NotLocated failure) {
            addFailure(id, input == null ? null : input.time(), failure.explanation());
        } else if (outcome instanceof Outcome.Located located) {
            Origin origin = located.origin();
            add(Row.of(Solution.of(id, origin), origin).withMagnitude(magnitude), input, origin);
        }
    }

    /** An origin of a catalogue, and what {@link NewOrigins#restore} made of it. */
    public void add(
            String id, @Nullable Prior input, EventOrigin stored, Origin origin, @Nullable Magnitude magnitude) {
        add(Row.of(Solution.of(id, stored), origin).withMagnitude(magnitude), input, origin);
    }

    private void add(Row row, @Nullable Prior input, Origin origin) {
        addRow(input == null ? row : row.shiftedFrom(input.latitudeDeg(), input.longitudeDeg(), input.depthKm()));
        methods.add((origin.method().methodId() + " " + origin.method().earthModelId()).strip());
        details.add(origin);
        stations.add(origin);
        wadati.add(origin);
        modelRatio.add(origin);
    }

    public void addFailure(String id, @Nullable Instant time, String reason) {
        failures.add(Json.row(id, time == null ? null : Row.timeText(time), reason));
    }

    private void addRow(Row row) {
        rows.add(Json.of(row.cells()));
        extent.add(row.place().latitudeDeg(), row.place().longitudeDeg());
    }

    /** {@code coastlines} is world-atlas's file of land, which need not exist. */
    public void writeTo(Writer out, String version, Path coastlines, Log log) throws IOException {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put(
                "columns",
                Arrays.stream(Column.values())
                        .map(column -> List.of(column, column.title(), column.decimals()))
                        .toList());
        data.put("kind", kind);
        data.put("truths", truths);
        data.put("eventsPerParcel", Details.EVENTS_PER_PARCEL);
        data.put("failures", failures);
        data.put("stations", stations.rows(extent));
        data.put("stationsWithDelays", stations.withDelays());
        data.put("modelVpVs", Json.rounded(modelRatio.vpVs(), 2));
        data.put("residuals", stations.residuals());
        Wadati.Fit fit = wadati.fit();
        data.put(
                "wadati",
                fit == null
                        ? null
                        : List.of(fit.vpVs(), fit.error(), fit.sample().data()));
        data.put("land", hasCoastlines ? Coastline.around(extent, coastlines, log) : null);
        methods.remove("");
        if (!methods.isEmpty()) {
            state("Method and model: " + methods.stream().limit(5).collect(Collectors.joining(", "))
                    + (methods.size() > 5 ? " and others." : "."));
        }
        Page.write(
                "report",
                Map.of(
                        "warnings",
                        List.copyOf(warnings),
                        "title",
                        title,
                        "version",
                        version,
                        "facts",
                        List.copyOf(facts),
                        "data",
                        Json.of(data),
                        "rows",
                        rows,
                        "parcels",
                        details.parcels()),
                out);
    }
}
