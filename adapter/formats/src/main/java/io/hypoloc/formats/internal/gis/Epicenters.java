package io.hypoloc.formats.internal.gis;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a table that have an epicentre, as points with typed attributes. The hypocentre comes first, under fixed names. */
public final class Epicenters {
    /** Names carry their units, so they tell which columns a map may sort and scale by. */
    private static final Pattern NUMBERS = Pattern.compile(
            "(?i).*[_ (/\\[](km|m|s|deg|pct|phases|stations)[)\\]]?|mag|magnitude|rms|gap|er[hz]|cov_[a-z]+");

    private final HypocenterTable table;
    private final Predicate<HypocenterTable.Row> keeps;
    private final Losses losses;
    private final List<Attribute> attributes = new ArrayList<>(List.of(
            new Attribute("time", false),
            new Attribute("latitude", true),
            new Attribute("longitude", true),
            new Attribute("depth_km", true)));
    private final List<Integer> otherColumns = new ArrayList<>();
    private int count;

    record Attribute(String name, boolean isNumber) {}

    /** @param values one for each attribute; null where the row has none */
    record Point(
            String id,
            Instant time,
            double latitudeDeg,
            double longitudeDeg,
            @Nullable Double depthKm,
            @Nullable Double magnitude,
            List<@Nullable String> values) {}

    /** Something that writes a point. */
    interface Sink {
        void add(Point point) throws IOException;
    }

    public Epicenters(HypocenterTable table, Predicate<HypocenterTable.Row> keeps, Losses losses) {
        this.table = table;
        this.keeps = keeps;
        this.losses = losses;
        List<String> columns = table.columns();
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i);
            if (name.isEmpty() || attributes.stream().anyMatch(other -> other.name.equals(name))) {
                losses.dropIf(!table.isOfHypocenter(i), "columns without a name of their own");
            } else if (!table.isOfHypocenter(i)) {
                attributes.add(new Attribute(name, NUMBERS.matcher(name).matches()));
                otherColumns.add(i);
            }
        }
    }

    List<Attribute> attributes() {
        return attributes;
    }

    /** Of the points that have been written. */
    public int count() {
        return count;
    }

    void writeTo(Sink sink) throws IOException {
        try {
            table.forEach(row -> {
                try {
                    if (keeps.test(row)) {
                        write(row, sink);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private void write(HypocenterTable.Row row, Sink sink) throws IOException {
        Position at = row.origin().position();
        if (!at.isPlaced()) {
            losses.drop("events without an epicentre");
            return;
        }
        Instant time = requireNonNull(at.time());
        double latitudeDeg = requireNonNull(at.latitudeDeg());
        double longitudeDeg = Geodesy.wrapDeg(requireNonNull(at.longitudeDeg()));
        List<@Nullable String> values = new ArrayList<>(
                List.of(Timestamps.format(time), Numbers.format(latitudeDeg), Numbers.format(longitudeDeg)));
        values.add(at.depthKm() == null ? null : Numbers.format(at.depthKm()));
        for (int column : otherColumns) {
            values.add(value(row.cells().get(column), attributes.get(values.size())));
        }
        count++;
        String id = row.origin().id();
        sink.add(new Point(
                id.isEmpty() ? Integer.toString(count) : id,
                time,
                latitudeDeg,
                longitudeDeg,
                at.depthKm(),
                row.event().magnitude(),
                values));
    }

    private @Nullable String value(String cell, Attribute attribute) {
        if (cell.isEmpty() || !attribute.isNumber) {
            return cell.isEmpty() ? null : cell;
        }
        Double number = Numbers.parse(cell.replace(',', '.'));
        losses.dropIf(number == null, "cells of " + attribute.name + " that are no numbers");
        return number == null ? null : Numbers.format(number);
    }
}
