package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.RadiusOfDoubt;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.internal.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The intermediate results by name. A value is null where its component takes no part. */
public final class Quantities {
    public static final List<String> HEADER = List.of("quantity", "event", "value");

    private final Map<String, @Nullable Double> values = new LinkedHashMap<>();

    private Quantities() {}

    public static void write(Calibration result, Table.Sink out) {
        ofCluster(result).write("", out);
        for (int i = 0; i < result.controls().size(); i++) {
            ofControl(result, i).write(result.controls().get(i).pair().member().id(), out);
        }
    }

    static Quantities ofCluster(Calibration result) {
        Calibration.Shift shift = result.shift();
        Quantities all = new Quantities()
                .put("calibration_events", result.controls().size())
                .put("shift_latitude_deg", shift.latitudeDeg())
                .put("shift_longitude_deg", shift.longitudeDeg())
                .put("shift_depth_km", shift.depthKm())
                .put("shift_time_s", shift.timeS())
                .matrix("gcv", shift.averaged())
                .put("covered", result.covered());
        RadiusOfDoubt doubt = result.doubt();
        if (doubt != null) {
            all.put("test1_critical", doubt.critical())
                    .put("test1_observed", doubt.test1().get(0).observed())
                    .put("test1_observed_final", doubt.lastOfTest1().observed())
                    .put("rdbt1_km", doubt.lastOfTest1().radiusKm())
                    .put("test2_probability", doubt.test2().get(0).probability())
                    .put("rdbt2_km", doubt.lastOfTest2().radiusKm());
        }
        return all.put("radius_of_doubt_km", shift.epicenter().added())
                .put("rms_epicentre_km", shift.epicenter().rms())
                .scatter("depth_km", shift.depth())
                .scatter("time_s", shift.time())
                .matrix("agcv", shift.augmented())
                .ellipse("shift", shift.augmented().ellipse())
                .put("shift_equivalent_radius_km", shift.augmented().ellipse().equivalentRadiusKm())
                .put("shift_depth_error_km", shift.augmented().depthErrorKm())
                .put("shift_time_error_s", shift.augmented().timeErrorS())
                .put("events_ce05_or_better", result.goodEvents())
                .put("covered_final", result.coveredFinally());
    }

    static Quantities ofControl(Calibration result, int index) {
        Calibration.Control control = result.controls().get(index);
        Quantities all = new Quantities();
        Member.Scaling scaling = control.pair().member().scaling();
        if (scaling != null) {
            all.put("kcrit2", scaling.plane());
        }
        Calibration.Part depth = control.depth();
        Calibration.Part time = control.time();
        all.ellipse("cluster", control.pair().relative().ellipse())
                .ellipse("ground_truth", control.pair().truth().variances().ellipse())
                .put("w12", control.weight())
                .put("w3", depth == null ? null : depth.weight())
                .put("w4", time == null ? null : time.weight())
                .matrix("scv", control.combined())
                .put("residual_north_km", control.residual().northKm())
                .put("residual_east_km", control.residual().eastKm())
                .put("residual_length_km", control.residual().lengthKm())
                .put("residual_depth_km", depth == null ? null : depth.residual())
                .put("residual_time_s", time == null ? null : time.residual())
                .put("residual_covp", control.coverage());
        RadiusOfDoubt doubt = result.doubt();
        return doubt == null
                ? all
                : all.put(
                        "test1_contribution",
                        doubt.test1().get(0).contributions().get(index));
    }

    Map<String, @Nullable Double> values() {
        return values;
    }

    Quantities put(String name, @Nullable Number value) {
        values.put(name, value == null ? null : value.doubleValue());
        return this;
    }

    Quantities matrix(String name, Variances variances) {
        Covariance plane = variances.horizontal();
        return put(name + "_nn", plane.nn())
                .put(name + "_ne", plane.ne())
                .put(name + "_ee", plane.ee())
                .put(name + "_zz", variances.depthKm2())
                .put(name + "_tt", variances.timeS2());
    }

    private Quantities ellipse(String name, Ellipse ellipse) {
        return put(name + "_minor_azimuth_deg", ellipse.minorAzimuthDeg())
                .put(name + "_semi_minor_km", ellipse.semiMinorKm())
                .put(name + "_semi_major_km", ellipse.semiMajorKm())
                .put(name + "_area_km2", ellipse.areaKm2());
    }

    private Quantities scatter(String name, Calibration.@Nullable Scatter scatter) {
        return put("spread_" + name, scatter == null ? null : scatter.added())
                .put("rms_" + name, scatter == null ? null : scatter.rms());
    }

    private void write(String event, Table.Sink out) {
        values.forEach((name, value) -> out.text(name)
                .text(event)
                .number(value == null ? null : Columns.significant(value))
                .endRow());
    }
}
