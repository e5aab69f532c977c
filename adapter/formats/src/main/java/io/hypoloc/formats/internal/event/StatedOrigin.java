package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what another program's file says of an origin. Whatever is not given stays absent. */
public final class StatedOrigin {
    private final Position position;
    private final Set<Origin.Fixed> fixed = EnumSet.noneOf(Origin.Fixed.class);
    private OriginErrors errors = OriginErrors.NONE;
    private Origin.@Nullable Quality quality;
    private Origin.@Nullable Method method;
    private Origin.Remarks remarks = Origin.Remarks.NONE;
    private @Nullable CreationInfo creation;
    private @Nullable Double usedPhases;

    public StatedOrigin(Position position) {
        this.position = position;
    }

    public StatedOrigin fixedIf(boolean isFixed, Origin.Fixed part) {
        if (isFixed) {
            fixed.add(part);
        }
        return this;
    }

    public StatedOrigin errors(OriginErrors stated) {
        errors = stated;
        return this;
    }

    public StatedOrigin fit(@Nullable Double rmsS, @Nullable Double gapDeg, @Nullable Double phases) {
        return fit(
                rmsS == null && gapDeg == null ? null : new Origin.Quality(rmsS, gapDeg, null, null, 0, 0, 0, null),
                phases);
    }

    public StatedOrigin fit(Origin.@Nullable Quality stated, @Nullable Double phases) {
        quality = stated;
        usedPhases = phases;
        return this;
    }

    /** The program that found it. */
    public StatedOrigin method(String methodId) {
        method = new Origin.Method(methodId, "");
        return this;
    }

    /** Empty if unknown. */
    public StatedOrigin agency(String code) {
        creation = code.isEmpty() ? null : new CreationInfo(code, "", null, false);
        return this;
    }

    public StatedOrigin rejectedIf(boolean isRejected) {
        remarks = isRejected ? Origin.Remarks.REJECTED : Origin.Remarks.NONE;
        return this;
    }

    /** Without an ID and without arrivals, as {@link PlainCatalog.Draft#origin} takes it. */
    public EventOrigin origin() {
        return new EventOrigin(
                        "", "", position, errors, Set.copyOf(fixed), method, quality, remarks, creation, List.of())
                .withStatedPhases(usedPhases);
    }

    /** For the many values where a file's 0 or -1 means "unknown". */
    public static @Nullable Double ifPositive(@Nullable Double value) {
        return value != null && value > 0 ? value : null;
    }
}
