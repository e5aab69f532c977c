package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.COARSE;
import static io.hypoloc.formats.internal.nordic.HeaderColumns.FINE;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the lines that stand above the phases of each event of a file. */
final class HeaderWriter {
    private static final DateTimeFormatter ID =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern AGENCY = Pattern.compile("[!-~]{1,3}");
    private static final Pattern OWN_ID = Pattern.compile("[!-~]([ -~]*[!-~])?");
    private static final double LOCAL_KM = 1000;
    private static final double REGIONAL_KM = 3000;

    private final Losses losses;
    private final Set<String> ids = new HashSet<>();

    HeaderWriter(Losses losses) {
        this.losses = losses;
    }

    /** {@code stated} is what the event was read from, if that was Nordic. Unless {@code isNew}, the origin is the one in there. */
    List<String> lines(Event event, Instant time, @Nullable SFile stated, boolean isNew) {
        EventOrigin origin = event.toLocate();
        LineBuilder first = stated == null
                ? LineBuilder.of("", "1").text(HeaderColumns.RANGE, range(origin))
                : LineBuilder.of(stated.line(0), "1");
        List<String> solution = isNew ? solution(first, origin, time) : List.of();
        List<MagnitudeSlot> former = stated == null ? List.of() : ownMagnitudes(stated);
        // The magnitudes of another agency's origin stay on its line.
        List<Magnitude> magnitudes = event.magnitudes().stream()
                .filter(magnitude -> stated == null || magnitude.originId().equals(origin.id()))
                .toList();
        boolean keepsMagnitudes = former.size() == magnitudes.size()
                && IntStream.range(0, former.size())
                        .allMatch(i -> former.get(i).states(magnitudes.get(i))
                                && magnitudes.get(i).stations().isEmpty());
        List<String> lines = new ArrayList<>(
                keepsMagnitudes ? List.of(first.toString()) : withMagnitudes(first, magnitudes, former));
        lines.addAll(solution);
        if (stated == null) {
            lines.addAll(identity(event.id(), time));
            return lines;
        }
        for (int i = 1; i < stated.headerLines(); i++) {
            String line = stated.line(i);
            if (stated.isFurtherOrigin(i) && !stated.holdsOwnMagnitudes(i)) {
                losses.keep(FlatEvents.OTHER_ORIGINS);
            }
            if (stated.holdsOwnMagnitudes(i) && !keepsMagnitudes) {
                boolean heldAny = MagnitudeSlot.COLUMNS.stream().anyMatch(slot -> !slot.isBlank(line));
                lines.addAll(heldAny ? List.of() : List.of(line));
            } else if (!isNew
                    || (i != stated.fineOrigin() && i != stated.errors() && !line.startsWith(HeaderColumns.DOUBT))) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Fills the line of type 1, and returns the further ones. */
    private List<String> solution(LineBuilder first, EventOrigin origin, Instant time) {
        CreationInfo creation = origin.creation();
        if (creation != null && AGENCY.matcher(creation.agencyId()).matches()) {
            first.text(COARSE.agency(), creation.agencyId());
        } else {
            losses.dropIf(creation != null && !creation.agencyId().isEmpty(), "agency codes of over three letters");
        }
        put(first, COARSE, origin, time, 0);
        Origin.Quality quality = origin.quality();
        first.whole(
                HeaderColumns.STATIONS,
                quality == null || quality.usedStations() == 0 ? null : Double.valueOf(quality.usedStations()));
        HeaderColumns.FIXED.forEach((part, mark) -> {
            boolean wasFixed = mark.cut(first.toString()).equalsIgnoreCase("F");
            boolean isFixed = origin.fixed().contains(part);
            losses.changeIf(
                    wasFixed && !isFixed,
                    "a time, an epicentre or a depth that was marked as fixed is located anew, and loses the mark");
            if (wasFixed || isFixed) {
                first.text(mark, isFixed ? "F" : "");
            }
        });
        if (!origin.position().isPlaced()) {
            return List.of();
        }
        List<String> lines =
                new ArrayList<>(ErrorLine.of(origin, losses).stream().toList());
        LineBuilder fine = LineBuilder.of("", "H");
        put(fine, FINE, origin, time, 2);
        lines.add(fine.toString());
        lines.addAll(comment(
                HeaderColumns.DOUBT,
                DoubtText.write(OriginComments.doubts(origin.remarks().comments()))));

        return lines;
    }

    /** A line of type H has two decimals more than one of type 1. */
    private void put(LineBuilder line, HeaderColumns.Solution columns, EventOrigin origin, Instant time, int further) {
        LocalDateTime clock = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        line.whole(HeaderColumns.YEAR, (double) clock.getYear())
                .whole(HeaderColumns.MONTH, (double) clock.getMonthValue())
                .whole(HeaderColumns.DAY, (double) clock.getDayOfMonth())
                .text(HeaderColumns.HOUR, HeaderColumns.HOUR.zeroPadded(clock.getHour()))
                .text(HeaderColumns.MINUTE, HeaderColumns.MINUTE.zeroPadded(clock.getMinute()));
        Position at = origin.position();
        Double longitudeDeg = at.longitudeDeg();
        line.decimal(columns.seconds(), clock.getSecond() + clock.getNano() / 1e9, 1 + further, 1 + further);
        line.decimal(columns.latitude(), at.latitudeDeg(), 3 + further, 3 + further);
        line.decimal(
                columns.longitude(),
                longitudeDeg == null ? null : Double.valueOf(Geodesy.wrapDeg(longitudeDeg)),
                3 + further,
                3 + further);
        boolean fits = line.decimal(columns.depth(), at.depthKm(), 1 + further, 1 + further);
        fits &= line.decimal(columns.rms(), origin.rmsS(), 1 + further, 2 + further / 2);
        if (further == 0 && columns.rms().cut(line.toString()).matches("0\\.\\d\\d")) {
            // The zero would touch the number of stations.
            line.text(columns.rms(), " " + columns.rms().cut(line.toString()).substring(1));
        }
        losses.dropIf(!fits && further > 0, "depths and RMS values that do not fit their columns");
    }

    /** SEISAN's class of distance, by the nearest station. */
    private static String range(EventOrigin origin) {
        double km = Geodesy.KM_PER_DEG
                * origin.arrivals().stream()
                        .map(arrival -> requireNonNullElse(arrival.fit(), EventArrival.Fit.NONE)
                                .distanceDeg())
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .min()
                        .orElse(0);
        return km < LOCAL_KM ? "L" : km < REGIONAL_KM ? "R" : "D";
    }

    private static List<MagnitudeSlot> ownMagnitudes(SFile stated) {
        List<MagnitudeSlot> slots = new ArrayList<>();
        for (int i = 0; i < stated.headerLines(); i++) {
            try {
                slots.addAll(stated.holdsOwnMagnitudes(i) ? MagnitudeSlot.of(stated.line(i)) : List.of());
            } catch (IllegalArgumentException unreadable) {
                // The reader has warned of this line, and has given the event none of its magnitudes.
            }
        }
        return slots;
    }

    /** The first line, and for each three further magnitudes one that repeats its time and its agency. */
    private List<String> withMagnitudes(LineBuilder first, List<Magnitude> magnitudes, List<MagnitudeSlot> former) {
        MagnitudeSlot.COLUMNS.forEach(first::clear);
        String agency = COARSE.agency().cut(first.toString());
        List<LineBuilder> lines = new ArrayList<>(List.of(first));
        int count = 0;
        for (Magnitude magnitude : magnitudes) {
            Double value = magnitude.value();
            MagnitudeSlot slot = former.stream()
                    .filter(old -> magnitude.stations().isEmpty() && old.states(magnitude))
                    .findFirst()
                    .orElse(null);
            slot = slot != null || value == null ? slot : MagnitudeSlot.of(magnitude.type(), value, agency, losses);
            if (slot != null) {
                int column = count++ % MagnitudeSlot.COLUMNS.size();
                if (column == 0 && count > 1) {
                    lines.add(LineBuilder.of(first.toString().substring(0, HeaderColumns.KIND.last()), "1")
                            .text(COARSE.agency(), agency));
                }
                lines.get(lines.size() - 1).text(MagnitudeSlot.COLUMNS.get(column), slot.text());
            }
        }
        return lines.stream().map(LineBuilder::toString).toList();
    }

    /** SEISAN's ID is a time, the next free second. Any other goes into a comment, from which hypoloc reads it again. */
    private List<String> identity(String own, Instant time) {
        String id = own;
        for (int seconds = 0; !id.matches("\\d{14}") || !ids.add(id); seconds++) {
            id = ID.format(time.plusSeconds(seconds));
        }
        List<String> lines = new ArrayList<>();
        lines.add(LineBuilder.of(" ACTION:NEW                OP:     STATUS:", "I")
                .text(HeaderColumns.ID_LABEL, "ID:")
                .text(HeaderColumns.ID, id)
                .toString());
        if (!id.equals(own)
                && OWN_ID.matcher(own).matches()
                && (HeaderColumns.OWN_ID + own).length() < LineType.WIDTH) {
            lines.add(LineBuilder.of(HeaderColumns.OWN_ID + own, "3").toString());
        } else {
            losses.changeIf(
                    !id.equals(own), "an event's ID that is too long for a line, or not ASCII, gives way to its time");
        }
        return lines;
    }

    /** In as many lines as it takes. */
    private static List<String> comment(String start, String text) {
        int room = LineType.WIDTH - 2 - start.length();
        return Pattern.compile("\\S.{0," + (room - 1) + "}(?= |$)|\\S{" + room + "}")
                .matcher(text.replaceAll("[^ -~]", "?"))
                .results()
                .map(part -> LineBuilder.of(start + part.group(), "3").toString())
                .toList();
    }
}
