package io.hypoloc.catalog.internal.doubts;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where doubts begin. A limit that the user gives holds at any distance, and is infinite for {@code none}. An absent one
 * follows the distance from the source to the stations, because the errors of a model grow with the length of a ray.
 */
public record DoubtLimits(
        @Nullable Double maxRmsS,
        @Nullable Double maxResidualS,
        @Nullable Double maxErrorKm,
        @Nullable Double rejectRmsS) {
    private static final String PREFIX = "doubts.";
    private static final List<String> NAMES = Stream.of("maxRMS", "maxResidual", "maxError", "rejectRMS")
            .map(name -> PREFIX + name)
            .toList();

    /** The automatic limit of the RMS for rays from {@link #SHORT_KM} to {@link #LOCAL_KM} long. */
    private static final double LOCAL_RMS_S = 0.5;

    private static final double SHORT_KM = 5;
    private static final double LOCAL_KM = 50;
    private static final double LEAST_RMS_S = 0.05;
    private static final double TELESEISMIC_RMS_S = 3;
    private static final double RESIDUALS_PER_RMS = 3;
    private static final double FEW_PICKS = 16;
    private static final double LEAST_REJECTED_RMS_S = 10;
    private static final double LOCAL_ERROR_KM = 5;
    private static final double ERROR_SHARE_OF_DISTANCE = 0.25;
    private static final double TELESEISMIC_ERROR_KM = 100;

    /** Whether a key of the configuration or of {@code --set} is meant for these limits. */
    public static boolean owns(String key) {
        return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** Later settings override earlier ones. Refuses an unknown name or a bad value, with its place. */
    public static DoubtLimits of(List<Setting> given) {
        Parameters parameters = new Parameters("hypoloc", NAMES, given);
        return new DoubtLimits(
                limit(parameters, "maxRMS", "seconds"),
                limit(parameters, "maxResidual", "seconds"),
                limit(parameters, "maxError", "km"),
                limit(parameters, "rejectRMS", "seconds"));
    }

    private static @Nullable Double limit(Parameters parameters, String name, String unit) {
        Setting setting = parameters.get(PREFIX + name, "auto");
        if (setting.text().equalsIgnoreCase("auto")) {
            return null;
        }
        if (setting.text().equalsIgnoreCase("none")) {
            return Double.POSITIVE_INFINITY;
        }
        Double value = Numbers.parse(setting.text());
        if (value == null || value <= 0) {
            throw setting.refusal(unit + " above 0, auto or none");
        }
        return value;
    }

    /** {@code statedS} is the picks' own uncertainty, or 0; a fit within twice that is not poor. */
    double rmsS(double distanceKm, double statedS) {
        return maxRmsS != null ? maxRmsS : Math.max(usualRmsLimitS(distanceKm), 2 * statedS);
    }

    double residualS(double distanceKm, double statedS) {
        return maxResidualS != null ? maxResidualS : RESIDUALS_PER_RMS * Math.max(usualRmsLimitS(distanceKm), statedS);
    }

    /** How many times its limit an outlier must be off to be worth a doubt. Among many picks, one matters less. */
    double outlierFactor(int picks) {
        return maxResidualS != null ? 1 : Math.sqrt(Math.max(1, picks / FEW_PICKS));
    }

    double errorKm(double distanceKm) {
        return maxErrorKm != null
                ? maxErrorKm
                : Math.min(
                        Math.max(Math.min(distanceKm, LOCAL_ERROR_KM), ERROR_SHARE_OF_DISTANCE * distanceKm),
                        TELESEISMIC_ERROR_KM);
    }

    double absurdRmsS(double distanceKm) {
        return rejectRmsS != null ? rejectRmsS : Math.max(LEAST_REJECTED_RMS_S, 10 * usualRmsLimitS(distanceKm));
    }

    private static double usualRmsLimitS(double distanceKm) {
        return distanceKm < SHORT_KM
                ? Math.max(LEAST_RMS_S, LOCAL_RMS_S * distanceKm / SHORT_KM)
                : Math.min(TELESEISMIC_RMS_S, LOCAL_RMS_S * Math.sqrt(Math.max(1, distanceKm / LOCAL_KM)));
    }
}
