package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.internal.Stated;
import java.util.List;
import java.util.Map;

/** Keeps a {@link Stated} in a temporary buffer. */
final class StatedCodec {
    private StatedCodec() {}

    /** Of a quantity's children by name. */
    static Stated.Margin margin(Map<String, String> quantity) {
        Double size = PriorCodec.number(quantity, "uncertainty");
        Double lower = PriorCodec.number(quantity, "lowerUncertainty");
        Double upper = PriorCodec.number(quantity, "upperUncertainty");
        if (size == null && (lower != null || upper != null)) {
            size = Math.max(requireNonNullElse(lower, 0.0), requireNonNullElse(upper, 0.0));
        }
        return size == null
                ? Stated.Margin.NONE
                : new Stated.Margin(size, PriorCodec.number(quantity, "confidenceLevel"));
    }

    static void write(Stated stated, TempBuffer out) {
        out.writeText(stated.place());
        for (Stated.Margin margin :
                List.of(stated.timeS(), stated.latitudeKm(), stated.longitudeKm(), stated.depthKm())) {
            out.writeDecimal(margin.size());
            out.writeDecimal(margin.confidencePct());
        }
        out.writeDecimal(stated.regionConfidencePct());
        out.write(stated.timeFixed() ? 1 : 0);
        out.writeText(stated.methodId());
        out.writeText(stated.sourceId());
    }

    static Stated read(TempBuffer.Reader in) {
        return new Stated(
                requireNonNull(in.text()),
                new Stated.Margin(in.decimal(), in.decimal()),
                new Stated.Margin(in.decimal(), in.decimal()),
                new Stated.Margin(in.decimal(), in.decimal()),
                new Stated.Margin(in.decimal(), in.decimal()),
                in.decimal(),
                in.read() == 1,
                requireNonNull(in.text()),
                in.text());
    }
}
