package io.hypoloc.database.internal;

import static io.hypoloc.database.internal.Field.Kind.CONTENT;
import static io.hypoloc.database.internal.Field.Kind.FLAG;
import static io.hypoloc.database.internal.Field.Kind.NUMBER;
import static io.hypoloc.database.internal.Field.Kind.REQUIRED_TEXT;
import static io.hypoloc.database.internal.Field.Kind.TEXT;
import static io.hypoloc.database.internal.Field.Kind.TIME;
import static io.hypoloc.database.internal.Field.attributes;
import static io.hypoloc.database.internal.Field.elements;
import static io.hypoloc.database.internal.Field.group;
import static io.hypoloc.database.internal.Field.join;
import static io.hypoloc.database.internal.Field.optional;
import static io.hypoloc.database.internal.Field.wrapped;

import java.util.List;

/**
 * The tables that are read, as of schema 0.14; a column that an older schema lacks is passed over. Events are read with every
 * column and every child, also those that no locator needs, since merging a result into the database would delete the rest.
 */
final class Tables {
    private static final List<Field> ERRORS = join(
            elements(NUMBER, "uncertainty lowerUncertainty upperUncertainty confidenceLevel"),
            optional(
                    "pdf",
                    join(
                            wrapped(CONTENT, "variable", "content", false),
                            wrapped(CONTENT, "probability", "content", false))));
    private static final List<Field> QUANTITY = join(elements(NUMBER, "value"), ERRORS);
    private static final List<Field> TIME_QUANTITY = join(elements(TIME, "value"), ERRORS);
    private static final List<Field> WAVEFORM = join(
            attributes(REQUIRED_TEXT, "networkCode stationCode"),
            attributes(TEXT, "locationCode channelCode"),
            elements(TEXT, "resourceURI"));
    private static final List<Field> CREATION = optional(
            "creationInfo",
            join(
                    elements(TEXT, "agencyID agencyURI author authorURI"),
                    elements(TIME, "creationTime modificationTime"),
                    elements(TEXT, "version")));

    private static final ObjectTable COMMENT = ObjectTable.of(
            "Comment", join(elements(CONTENT, "text"), elements(TEXT, "id"), elements(TIME, "start end"), CREATION));

    static final ObjectTable PICK = ObjectTable.ofPublic(
            "Pick",
            join(
                    group("time", TIME_QUANTITY),
                    group("waveformID", WAVEFORM),
                    elements(TEXT, "filterID methodID"),
                    optional("horizontalSlowness", QUANTITY),
                    optional("backazimuth", QUANTITY),
                    elements(TEXT, "slownessMethodID onset"),
                    wrapped(REQUIRED_TEXT, "phaseHint", "code", true),
                    elements(TEXT, "polarity evaluationMode evaluationStatus"),
                    CREATION),
            COMMENT);

    static final ObjectTable AMPLITUDE = ObjectTable.ofPublic(
            "Amplitude",
            join(
                    elements(REQUIRED_TEXT, "type"),
                    optional("amplitude", QUANTITY),
                    optional("timeWindow", join(elements(TIME, "reference"), elements(NUMBER, "begin end"))),
                    optional("period", QUANTITY),
                    elements(NUMBER, "snr"),
                    elements(TEXT, "unit pickID"),
                    optional("waveformID", WAVEFORM),
                    elements(TEXT, "filterID methodID"),
                    optional("scalingTime", TIME_QUANTITY),
                    elements(TEXT, "magnitudeHint evaluationMode"),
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
                    elements(REQUIRED_TEXT, "pickID"),
                    wrapped(REQUIRED_TEXT, "phase", "code", false),
                    elements(NUMBER, "timeCorrection azimuth distance takeOffAngle"),
                    elements(NUMBER, "timeResidual horizontalSlownessResidual backazimuthResidual"),
                    elements(FLAG, "timeUsed horizontalSlownessUsed backazimuthUsed"),
                    elements(NUMBER, "weight"),
                    elements(TEXT, "earthModelID"),
                    CREATION));

    private static final ObjectTable STATION_MAGNITUDE = ObjectTable.ofPublic(
            "StationMagnitude",
            join(
                    elements(TEXT, "originID"),
                    group("magnitude", QUANTITY),
                    elements(TEXT, "type amplitudeID methodID"),
                    optional("waveformID", WAVEFORM),
                    elements(FLAG, "passedQC"),
                    CREATION),
            COMMENT);

    private static final ObjectTable MAGNITUDE = ObjectTable.ofPublic(
            "Magnitude",
            join(
                    group("magnitude", QUANTITY),
                    elements(TEXT, "type originID methodID"),
                    elements(NUMBER, "stationCount azimuthalGap"),
                    elements(TEXT, "evaluationStatus"),
                    CREATION),
            COMMENT,
            ObjectTable.of(
                    "StationMagnitudeContribution",
                    join(elements(REQUIRED_TEXT, "stationMagnitudeID"), elements(NUMBER, "residual weight"))));

    private static final List<Field> QUALITY = join(
            elements(
                    NUMBER,
                    "associatedPhaseCount usedPhaseCount associatedStationCount usedStationCount depthPhaseCount"),
            elements(NUMBER, "standardError azimuthalGap secondaryAzimuthalGap"),
            elements(TEXT, "groundTruthLevel"),
            elements(NUMBER, "maximumDistance minimumDistance medianDistance"));

    private static final List<Field> UNCERTAINTY = join(
            elements(NUMBER, "horizontalUncertainty minHorizontalUncertainty maxHorizontalUncertainty"),
            elements(NUMBER, "azimuthMaxHorizontalUncertainty"),
            optional(
                    "confidenceEllipsoid",
                    join(
                            elements(NUMBER, "semiMajorAxisLength semiMinorAxisLength semiIntermediateAxisLength"),
                            elements(NUMBER, "majorAxisPlunge majorAxisAzimuth majorAxisRotation"))),
            elements(TEXT, "preferredDescription"),
            elements(NUMBER, "confidenceLevel"));

    static final ObjectTable ORIGIN = ObjectTable.ofPublic(
            "Origin",
            join(
                    group("time", TIME_QUANTITY),
                    group("latitude", QUANTITY),
                    group("longitude", QUANTITY),
                    optional("depth", QUANTITY),
                    elements(TEXT, "depthType"),
                    elements(FLAG, "timeFixed epicenterFixed"),
                    elements(TEXT, "referenceSystemID methodID earthModelID"),
                    optional("quality", QUALITY),
                    optional("uncertainty", UNCERTAINTY),
                    elements(TEXT, "type evaluationMode evaluationStatus"),
                    CREATION),
            COMMENT,
            COMPOSITE_TIME,
            ARRIVAL,
            STATION_MAGNITUDE,
            MAGNITUDE);

    static final ObjectTable EVENT = ObjectTable.ofPublic(
            "Event",
            join(
                    elements(
                            TEXT,
                            "preferredOriginID preferredMagnitudeID preferredFocalMechanismID type typeCertainty"),
                    CREATION),
            ObjectTable.of("EventDescription", elements(REQUIRED_TEXT, "text type")),
            COMMENT,
            ObjectTable.of("OriginReference", elements(REQUIRED_TEXT, "originID")),
            ObjectTable.of("FocalMechanismReference", elements(REQUIRED_TEXT, "focalMechanismID")));

    private static final List<Field> EPOCH = join(attributes(REQUIRED_TEXT, "code"), elements(TIME, "start end"));
    private static final List<Field> POSITION = elements(NUMBER, "latitude longitude elevation");

    /** Streams have no position, and are most of an inventory, so they are left out. */
    static final ObjectTable SENSOR_LOCATION = ObjectTable.ofPublic("SensorLocation", join(EPOCH, POSITION));

    static final ObjectTable STATION =
            ObjectTable.ofPublic("Station", join(EPOCH, POSITION, elements(TEXT, "type")), SENSOR_LOCATION);

    static final ObjectTable NETWORK = ObjectTable.ofPublic("Network", join(EPOCH, elements(TEXT, "type")), STATION);

    private Tables() {}
}
