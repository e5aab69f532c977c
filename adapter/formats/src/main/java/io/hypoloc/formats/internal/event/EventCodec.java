package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps events and their parts in a temporary buffer. The codes of a channel are held once, in memory. */
public final class EventCodec {
    private static final List<Pick.Polarity> POLARITIES = List.of(Pick.Polarity.values());
    private static final List<EventPick.Onset> ONSETS = List.of(EventPick.Onset.values());
    private static final List<Origin.Fixed> PARTS = List.of(Origin.Fixed.values());
    private static final List<Outcome.Reason> REASONS = List.of(Outcome.Reason.values());

    private final List<Labels.Stream> channels = new ArrayList<>();
    private final Map<Labels.Stream, Integer> channelNumbers = new HashMap<>();

    public void write(Event event, TempBuffer out) {
        out.writeTexts(event.id());
        out.writeList(event.picks(), pick -> {
            out.writeTexts(pick.id());
            write(pick, out);
        });
        out.writeList(event.origins(), origin -> write(origin, out));
        write(event.magnitudes(), out);
        out.writeTexts(event.preferredOriginId(), event.preferredMagnitudeId());
        out.writeList(event.comments(), comment -> out.writeTexts(comment.id(), comment.text()));
        out.writeOptional(event.defect(), defect -> {
            out.write(REASONS.indexOf(defect.reason()));
            out.writeTexts(defect.explanation());
        });
        out.writeList(event.sourceLines(), out::writeTexts);
    }

    public Event readEvent(TempBuffer.Reader in) {
        String id = in.word();
        List<EventPick> picks = in.list(() -> readPick(in.word(), in));
        Map<String, EventPick> byId = new HashMap<>();
        picks.forEach(pick -> byId.putIfAbsent(pick.id(), pick));
        return new Event(
                id,
                picks,
                in.list(() -> readOrigin(in).withPicks(byId::get)),
                readMagnitudes(in),
                in.word(),
                in.word(),
                in.list(() -> new Origin.Comment(in.word(), in.word())),
                in.flag() ? new Outcome.NotLocated(REASONS.get(in.read()), in.word()) : null,
                in.list(in::word));
    }

    /** Without its ID, which is often the key that it is kept under. */
    public void write(EventPick stated, TempBuffer out) {
        out.writeFlag(stated.idIsMade());
        Pick pick = stated.pick();
        out.writeFlag(pick != null);
        if (pick != null) {
            out.writeNumber(
                    channelNumbers.computeIfAbsent(new Labels.Stream(pick.sensor(), pick.channel()), channel -> {
                        channels.add(channel);
                        return channels.size() - 1;
                    }));
            out.writeTime(pick.time());
            out.writeDecimals(
                    pick.uncertainty().symmetricS(),
                    pick.uncertainty().lowerS(),
                    pick.uncertainty().upperS());
            out.write(POLARITIES.indexOf(pick.polarity()));
            out.write(requireNonNullElse(pick.weightCode(), -1) + 1);
            out.writeDecimals(pick.probability());
        }
        out.writeTexts(stated.defect(), stated.phaseHint());
        out.writeFlag(stated.rejected());
        out.write(ONSETS.indexOf(stated.onset()));
        out.writeDecimals(stated.weight());
        out.writeList(stated.amplitudes(), amplitude -> {
            out.writeTexts(amplitude.type(), amplitude.unit());
            out.writeDecimals(amplitude.value(), amplitude.periodS());
            out.writeTexts(amplitude.id(), amplitude.channel(), amplitude.magnitudeHint());
            out.writeFlag(amplitude.rejected());
        });
    }

    public EventPick readPick(String id, TempBuffer.Reader in) {
        return new EventPick(
                id,
                in.flag(),
                in.flag() ? readOnset(in) : null,
                in.text(),
                in.word(),
                in.flag(),
                ONSETS.get(in.read()),
                in.decimal(),
                in.list(() -> new Amplitude(
                        in.word(), in.word(), in.decimal(), in.decimal(), in.word(), in.word(), in.word(), in.flag())));
    }

    private Pick readOnset(TempBuffer.Reader in) {
        Labels.Stream channel = channels.get((int) in.number());
        Instant time = requireNonNull(in.time());
        Pick.TimeUncertainty uncertainty = new Pick.TimeUncertainty(in.decimal(), in.decimal(), in.decimal());
        Pick.Polarity polarity = POLARITIES.get(in.read());
        int code = in.read() - 1;
        return new Pick(
                channel.sensor(), channel.channel(), time, uncertainty, polarity, code < 0 ? null : code, in.decimal());
    }

    public static void write(List<Magnitude> magnitudes, TempBuffer out) {
        out.writeList(magnitudes, magnitude -> {
            out.writeTexts(magnitude.id(), magnitude.originId(), magnitude.type());
            out.writeDecimals(magnitude.value(), magnitude.uncertainty());
            out.writeNumber(magnitude.stationCount());
            out.writeList(magnitude.stations(), reading -> {
                SensorId sensor = reading.sensor();
                out.writeTexts(sensor.network(), sensor.station(), sensor.location());
                out.writeTexts(reading.channel(), reading.pickId(), reading.amplitudeId());
                out.writeDecimals(reading.value(), reading.weight());
            });
        });
    }

    public static List<Magnitude> readMagnitudes(TempBuffer.Reader in) {
        return in.list(() -> new Magnitude(
                in.word(),
                in.word(),
                in.word(),
                in.decimal(),
                in.decimal(),
                (int) in.number(),
                in.list(() -> new StationMagnitude(
                        new SensorId(in.word(), in.word(), in.word()),
                        in.word(),
                        in.word(),
                        in.word(),
                        in.value(),
                        in.value()))));
    }

    /** Of the picks it keeps only the IDs, which {@link EventOrigin#withPicks} can look up. */
    public static void write(EventOrigin origin, TempBuffer out) {
        Position at = origin.position();
        out.writeTexts(origin.id(), origin.place());
        out.writeTime(at.time());
        out.writeDecimals(at.latitudeDeg(), at.longitudeDeg(), at.depthKm());
        out.writeTexts(at.defect());
        write(origin.errors(), out);
        out.writeList(origin.fixed(), part -> out.write(PARTS.indexOf(part)));
        out.writeOptional(origin.method(), method -> out.writeTexts(method.methodId(), method.earthModelId()));
        out.writeOptional(origin.quality(), quality -> {
            out.writeDecimals(quality.rmsS(), quality.gapDeg(), quality.secondaryGapDeg());
            out.writeOptional(
                    quality.distances(),
                    range -> out.writeDecimals(range.minimumDeg(), range.medianDeg(), range.maximumDeg()));
            List.of(quality.associatedStations(), quality.usedStations(), quality.depthPhases())
                    .forEach(out::writeNumber);
            out.writeTexts(quality.grade());
        });
        out.writeTexts(origin.remarks().type(), origin.remarks().status());
        out.writeList(origin.remarks().comments(), comment -> out.writeTexts(comment.id(), comment.text()));
        out.writeOptional(origin.creation(), creation -> {
            out.writeTexts(creation.agencyId(), creation.author());
            out.writeTime(creation.time());
            out.writeFlag(creation.manual());
        });
        out.writeList(origin.arrivals(), arrival -> {
            out.writeTexts(arrival.pick().id());
            writeUse(arrival, out);
        });
        out.writeOptional(origin.statedPhases(), count -> out.writeNumber(count));
    }

    public static EventOrigin readOrigin(TempBuffer.Reader in) {
        return new EventOrigin(
                in.word(),
                in.word(),
                new Position(in.time(), in.decimal(), in.decimal(), in.decimal(), in.text()),
                readErrors(in),
                Set.copyOf(in.list(() -> PARTS.get(in.read()))),
                in.flag() ? new Origin.Method(in.word(), in.word()) : null,
                in.flag() ? readQuality(in) : null,
                new Origin.Remarks(in.text(), in.text(), in.list(() -> new Origin.Comment(in.word(), in.word()))),
                in.flag() ? new CreationInfo(in.word(), in.word(), in.time(), in.flag()) : null,
                in.list(() -> readUse(EventPick.missing(in.word()), in)),
                in.flag() ? Integer.valueOf((int) in.number()) : null);
    }

    /** An arrival without its pick. */
    static void writeUse(EventArrival arrival, TempBuffer out) {
        out.writeTexts(arrival.phase());
        out.writeFlag(arrival.used());
        out.writeDecimals(arrival.weight());
        out.writeOptional(
                arrival.fit(),
                fit -> out.writeDecimals(
                        fit.distanceDeg(), fit.azimuthDeg(), fit.takeOffDeg(), fit.residualS(), fit.delayS()));
        out.writeTexts(arrival.defect(), arrival.whyUnused());
    }

    static EventArrival readUse(EventPick pick, TempBuffer.Reader in) {
        return new EventArrival(
                pick,
                in.word(),
                in.flag(),
                in.decimal(),
                in.flag()
                        ? new EventArrival.Fit(in.decimal(), in.decimal(), in.decimal(), in.decimal(), in.decimal())
                        : null,
                in.text(),
                in.text());
    }

    private static Origin.Quality readQuality(TempBuffer.Reader in) {
        return new Origin.Quality(
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.flag() ? new Origin.Distances(in.value(), in.value(), in.value()) : null,
                (int) in.number(),
                (int) in.number(),
                (int) in.number(),
                in.text());
    }

    private static void write(OriginErrors errors, TempBuffer out) {
        out.writeList(
                List.of(errors.timeS(), errors.latitudeKm(), errors.longitudeKm(), errors.depthKm()),
                margin -> out.writeDecimals(margin.size(), margin.confidencePct()));
        out.writeOptional(errors.region(), region -> {
            out.writeDecimals(region.horizontalKm(), region.minorKm(), region.majorKm(), region.majorAzimuthDeg());
            out.writeOptional(
                    region.ellipsoid(),
                    axes -> out.writeDecimals(
                            axes.majorKm(),
                            axes.intermediateKm(),
                            axes.minorKm(),
                            axes.azimuthDeg(),
                            axes.plungeDeg(),
                            axes.rotationDeg()));
            out.writeTexts(region.preferred());
            out.writeDecimals(region.confidencePct());
        });
    }

    private static OriginErrors readErrors(TempBuffer.Reader in) {
        List<OriginErrors.Margin> margins = in.list(() -> new OriginErrors.Margin(in.decimal(), in.decimal()));
        return new OriginErrors(
                margins.get(0), margins.get(1), margins.get(2), margins.get(3), in.flag() ? readRegion(in) : null);
    }

    private static Uncertainty.Region readRegion(TempBuffer.Reader in) {
        return new Uncertainty.Region(
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.flag()
                        ? new Uncertainty.Ellipsoid(
                                in.value(), in.value(), in.value(), in.value(), in.value(), in.value())
                        : null,
                in.text(),
                in.decimal());
    }
}
