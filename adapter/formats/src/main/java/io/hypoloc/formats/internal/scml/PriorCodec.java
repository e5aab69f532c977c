package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Walk;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Numbers;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an origin's uncertainties, and keeps a {@link Prior} in a temporary buffer. */
final class PriorCodec {
    private PriorCodec() {}

    /** The children of a quantity or an uncertainty element by name, those of nested ones included. */
    static Map<String, String> texts(Walk in) {
        Map<String, String> texts = new HashMap<>();
        while (in.nextChild()) {
            String name = in.name();
            if (name.equals("confidenceEllipsoid")) {
                texts.putAll(texts(in));
            } else {
                texts.put(name, in.text());
            }
        }
        return texts;
    }

    static @Nullable Double number(Map<String, String> texts, String name) {
        return Numbers.parse(texts.getOrDefault(name, ""));
    }

    static Uncertainty.@Nullable Region region(Map<String, String> texts) {
        double[] axes = Stream.of(
                        "semiMajorAxisLength",
                        "semiIntermediateAxisLength",
                        "semiMinorAxisLength",
                        "majorAxisAzimuth",
                        "majorAxisPlunge",
                        "majorAxisRotation")
                .map(name -> number(texts, name))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return texts.isEmpty()
                ? null
                : new Uncertainty.Region(
                        number(texts, "horizontalUncertainty"),
                        number(texts, "minHorizontalUncertainty"),
                        number(texts, "maxHorizontalUncertainty"),
                        number(texts, "azimuthMaxHorizontalUncertainty"),
                        axes.length < 6
                                ? null
                                : new Uncertainty.Ellipsoid(
                                        axes[0] / 1000, axes[1] / 1000, axes[2] / 1000, axes[3], axes[4], axes[5]),
                        texts.get("preferredDescription"),
                        number(texts, "confidenceLevel"));
    }

    /** The uncertainty of the time is left out; no locator keeps it. */
    static void write(Prior prior, TempBuffer out) {
        Instant time = prior.time();
        out.write(time == null ? 0 : 1);
        out.writeTime(requireNonNullElse(time, Instant.EPOCH));
        Uncertainty errors = prior.uncertainty();
        Stream.of(
                        prior.latitudeDeg(),
                        prior.longitudeDeg(),
                        prior.depthKm(),
                        errors.latitudeKm(),
                        errors.longitudeKm(),
                        errors.depthKm(),
                        errors.positionConfidencePct())
                .forEach(out::writeDecimal);
        Uncertainty.Region region = errors.region();
        out.write(region == null ? 0 : 1);
        if (region != null) {
            Stream.of(region.horizontalKm(), region.minorKm(), region.majorKm(), region.majorAzimuthDeg())
                    .forEach(out::writeDecimal);
            Uncertainty.Ellipsoid axes = region.ellipsoid();
            out.write(axes == null ? 0 : 1);
            if (axes != null) {
                Stream.of(
                                axes.majorKm(),
                                axes.intermediateKm(),
                                axes.minorKm(),
                                axes.azimuthDeg(),
                                axes.plungeDeg(),
                                axes.rotationDeg())
                        .forEach(out::writeDecimal);
            }
            out.writeText(region.preferred());
            out.writeDecimal(region.confidencePct());
        }
        out.writeText(prior.remarks().type());
        out.writeText(prior.remarks().status());
    }

    static Prior read(TempBuffer.Reader in) {
        boolean timed = in.read() == 1;
        Instant time = in.time();
        return new Prior(
                timed ? time : null,
                in.decimal(),
                in.decimal(),
                in.decimal(),
                new Uncertainty(
                        null,
                        in.decimal(),
                        in.decimal(),
                        in.decimal(),
                        null,
                        in.decimal(),
                        in.read() == 0 ? null : readRegion(in)),
                new Origin.Remarks(in.text(), in.text(), List.of()));
    }

    private static Uncertainty.Region readRegion(TempBuffer.Reader in) {
        DoubleSupplier next = () -> requireNonNull(in.decimal());
        return new Uncertainty.Region(
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.read() == 0
                        ? null
                        : new Uncertainty.Ellipsoid(
                                next.getAsDouble(),
                                next.getAsDouble(),
                                next.getAsDouble(),
                                next.getAsDouble(),
                                next.getAsDouble(),
                                next.getAsDouble()),
                in.text(),
                in.decimal());
    }
}
