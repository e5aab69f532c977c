package io.hypoloc.robust.internal;

import java.util.function.ToDoubleFunction;

/** A number of the {@link ErrorModel} as a setting: its name, its default and its range. */
enum ErrorTerm {
    P_ERROR("pError", 0.07, 1e-5, 60, ErrorModel::pErrorS),
    S_ERROR("sError", 0.14, 1e-5, 60, ErrorModel::sErrorS),
    UNCERTAINTY_FACTOR("uncertaintyFactor", 1, 0.01, 100, ErrorModel::uncertaintyFactor),
    STATION_ERROR("stationError", 0, 0, 60, ErrorModel::stationErrorS),
    PATH_ERROR("pathError", 0.01, 0, 0.2, ErrorModel::pathError),
    DEGREES_OF_FREEDOM("degreesOfFreedom", 3, 3, 31, ErrorModel::degreesOfFreedom),
    OUTLIER_SHARE("outlierShare", 0.05, 0.001, 0.5, ErrorModel::outlierShare),
    PROBABILITY_EXPONENT("probabilityExponent", 1, 0, 4, ErrorModel::probabilityExponent),
    STRETCH("stretch", 0, -0.2, 0.2, ErrorModel::stretch),
    STRETCH_SPREAD("stretchSpread", 0.03, 0, 0.15, ErrorModel::stretchSpread),
    S_STRETCH("sStretch", 0, -0.2, 0.2, ErrorModel::sStretch),
    S_STRETCH_SPREAD("sStretchSpread", 0.01, 0, 0.15, ErrorModel::sStretchSpread),
    USUAL_DEPTH("usualDepth", 40, 1, 800, ErrorModel::usualDepthKm);

    final String key;
    final double usual;
    final double least;
    final double most;

    @SuppressWarnings("ImmutableEnumChecker") // A record's accessor has no state.
    private final ToDoubleFunction<ErrorModel> accessor;

    ErrorTerm(String key, double usual, double least, double most, ToDoubleFunction<ErrorModel> accessor) {
        this.key = key;
        this.usual = usual;
        this.least = least;
        this.most = most;
        this.accessor = accessor;
    }

    static ErrorModel model(ToDoubleFunction<ErrorTerm> values) {
        return new ErrorModel(
                values.applyAsDouble(P_ERROR),
                values.applyAsDouble(S_ERROR),
                values.applyAsDouble(UNCERTAINTY_FACTOR),
                values.applyAsDouble(STATION_ERROR),
                values.applyAsDouble(PATH_ERROR),
                (int) values.applyAsDouble(DEGREES_OF_FREEDOM),
                values.applyAsDouble(OUTLIER_SHARE),
                values.applyAsDouble(PROBABILITY_EXPONENT),
                values.applyAsDouble(STRETCH),
                values.applyAsDouble(STRETCH_SPREAD),
                values.applyAsDouble(S_STRETCH),
                values.applyAsDouble(S_STRETCH_SPREAD),
                values.applyAsDouble(USUAL_DEPTH));
    }

    double in(ErrorModel model) {
        return accessor.applyAsDouble(model);
    }
}
