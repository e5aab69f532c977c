package io.hypoloc.database.internal;

import static io.hypoloc.database.internal.Field.Kind.CONTENT;
import static io.hypoloc.database.internal.Field.Kind.FLAG;
import static io.hypoloc.database.internal.Field.Kind.NUMBER;
import static io.hypoloc.database.internal.Field.Kind.REQUIRED_TEXT;
import static io.hypoloc.database.internal.Field.Kind.TEXT;
import static io.hypoloc.database.internal.Field.Kind.TIME;
import static io.hypoloc.database.internal.Field.attributes;
import static io.hypoloc.database.internal.Field.group;
import static io.hypoloc.database.internal.Field.join;
import static io.hypoloc.database.internal.Field.of;
import static io.hypoloc.database.internal.Field.optional;
import static io.hypoloc.database.internal.Field.wrapped;

import java.util.List;

/**
 * The tables that are read, as of schema 0.14; a column that an older schema lacks is passed over. Events are read with every
 * column and every child, also those that no locator needs, since merging a result into the database would delete the rest.
 */
final class Tables {
    private static final List<Field> ERRORS = join(
            of(NUMBER, "uncertainty lowerUncertainty upperUncertainty confidenceLevel"),
            optional(
                    "pdf",
                    join(
                            wrapped(CONTENT, "variable", "content", false),
                            wrapped(CONTENT, "probability", "content", false))));
    private static final List<Field> QUANTITY = join(of(NUMBER, "value"), ERRORS);
    private static final List<Field> TIME_QUANTITY = join(of(TIME, "value"), ERRORS);
    private static final List<Field> WAVEFORM = join(
            attributes(REQUIRED_TEXT, "networkCode stationCode"),
            attributes(TEXT, "locationCode channelCode"),
            of(TEXT, "resourceURI"));
    private static final List<Field> CREATION = optional(
            "creationInfo",
            join(
                    of(TEXT, "agencyID agencyURI author authorURI"),
                    of(TIME, "creationTime modificationTime"),
                    of(TEXT, "version")));

    private static final ObjectTable COMMENT =
            ObjectTable.of("Comment", join(of(CONTENT, "text"), of(TEXT, "id"), of(TIME, "start end"), CREATION));

    static final ObjectTable PICK = ObjectTable.ofPublic(
            "Pick",
            join(
                    group("time", TIME_QUANTITY),
                    group("waveformID", WAVEFORM),
                    of(TEXT, "filterID methodID"),
                    optional("horizontalSlowness", QUANTITY),
                    optional("backazimuth", QUANTITY),
                    of(TEXT, "slownessMethodID onset"),
                    wrapped(REQUIRED_TEXT, "phaseHint", "code", true),
                    of(TEXT, "polarity evaluationMode evaluationStatus"),
                    CREATION),
            COMMENT);

    static final ObjectTable AMPLITUDE = ObjectTable.ofPublic(
            "Amplitude",
            join(
                    of(REQUIRED_TEXT, "type"),
                    optional("amplitude", QUANTITY),
                    optional("timeWindow", join(of(TIME, "reference"), of(NUMBER, "begin end"))),
                    optional("period", QUANTITY),
                    of(NUMBER, "snr"),
                    of(TEXT, "unit pickID"),
                    optional("waveformID", WAVEFORM),
                    of(TEXT, "filterID methodID"),
                    optional("scalingTime", TIME_QUANTITY),
                    of(TEXT, "magnitudeHint evaluationMode"),
                    CREATION),
            COMMENT);

    private static final ObjectTable COMPOSITE_TIME = ObjectTable.of(
            "CompositeTime",
            join(
                    optional("year", QUANTITY),
                    optional("month", QUANTITY),
                    optional("day", QUANTITY),
                    optional("hour", QUANTITY),
                    optional("minute", QUANTITY),
                    optional("second", QUANTITY)));

    private static final ObjectTable ARRIVAL = ObjectTable.of(
            "Arrival",
            join(
                    attributes(FLAG, "preliminary"),
                    of(REQUIRED_TEXT, "pickID"),
                    wrapped(REQUIRED_TEXT, "phase", "code", false),
                    of(NUMBER, "timeCorrection azimuth distance takeOffAngle"),
                    of(NUMBER, "timeResidual horizontalSlownessResidual backazimuthResidual"),
                    of(FLAG, "timeUsed horizontalSlownessUsed backazimuthUsed"),
                    of(NUMBER, "weight"),
                    of(TEXT, "earthModelID"),
                    CREATION));

    private static final ObjectTable STATION_MAGNITUDE = ObjectTable.ofPublic(
            "StationMagnitude",
            join(
                    of(TEXT, "originID"),
                    group("magnitude", QUANTITY),
                    of(TEXT, "type amplitudeID methodID"),
                    optional("waveformID", WAVEFORM),
                    of(FLAG, "passedQC"),
                    CREATION),
            COMMENT);

    private static final ObjectTable MAGNITUDE = ObjectTable.ofPublic(
            "Magnitude",
            join(
                    group("magnitude", QUANTITY),
                    of(TEXT, "type originID methodID"),
                    of(NUMBER, "stationCount azimuthalGap"),
                    of(TEXT, "evaluationStatus"),
                    CREATION),
            COMMENT,
            ObjectTable.of(
                    "StationMagnitudeContribution",
                    join(of(REQUIRED_TEXT, "stationMagnitudeID"), of(NUMBER, "residual weight"))));

    private static final List<Field> QUALITY = join(
            of(NUMBER, "associatedPhaseCount usedPhaseCount associatedStationCount usedStationCount depthPhaseCount"),
            of(NUMBER, "standardError azimuthalGap secondaryAzimuthalGap"),
            of(TEXT, "groundTruthLevel"),
            of(NUMBER, "maximumDistance minimumDistance medianDistance"));

    private static final List<Field> UNCERTAINTY = join(
            of(NUMBER, "horizontalUncertainty minHorizontalUncertainty maxHorizontalUncertainty"),
            of(NUMBER, "azimuthMaxHorizontalUncertainty"),
            optional(
                    "confidenceEllipsoid",
                    join(
                            of(NUMBER, "semiMajorAxisLength semiMinorAxisLength semiIntermediateAxisLength"),
                            of(NUMBER, "majorAxisPlunge majorAxisAzimuth majorAxisRotation"))),
            of(TEXT, "preferredDescription"),
            of(NUMBER, "confidenceLevel"));

    static final ObjectTable ORIGIN = ObjectTable.ofPublic(
            "Origin",
            join(
                    group("time", TIME_QUANTITY),
                    group("latitude", QUANTITY),
                    group("longitude", QUANTITY),
                    optional("depth", QUANTITY),
                    of(TEXT, "depthType"),
                    of(FLAG, "timeFixed epicenterFixed"),
                    of(TEXT, "referenceSystemID methodID earthModelID"),
                    optional("quality", QUALITY),
                    optional("uncertainty", UNCERTAINTY),
                    of(TEXT, "type evaluationMode evaluationStatus"),
                    CREATION),
            COMMENT,
            COMPOSITE_TIME,
            ARRIVAL,
            STATION_MAGNITUDE,
            MAGNITUDE);

    static final ObjectTable EVENT = ObjectTable.ofPublic(
            "Event",
            join(
                    of(TEXT, "preferredOriginID preferredMagnitudeID preferredFocalMechanismID type typeCertainty"),
                    CREATION),
            ObjectTable.of("EventDescription", of(REQUIRED_TEXT, "text type")),
            COMMENT,
            ObjectTable.of("OriginReference", of(REQUIRED_TEXT, "originID")),
            ObjectTable.of("FocalMechanismReference", of(REQUIRED_TEXT, "focalMechanismID")));

    private static final List<Field> EPOCH = join(attributes(REQUIRED_TEXT, "code"), of(TIME, "start end"));
    private static final List<Field> POSITION = of(NUMBER, "latitude longitude elevation");

    /** Streams have no position, and are most of an inventory, so they are left out. */
    static final ObjectTable SENSOR_LOCATION = ObjectTable.ofPublic("SensorLocation", join(EPOCH, POSITION));

    static final ObjectTable STATION =
            ObjectTable.ofPublic("Station", join(EPOCH, POSITION, of(TEXT, "type")), SENSOR_LOCATION);

    static final ObjectTable NETWORK = ObjectTable.ofPublic("Network", join(EPOCH, of(TEXT, "type")), STATION);

    private Tables() {}
}
