package io.hypoloc.calibration.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Pair;
import io.hypoloc.calibration.internal.shift.RadiusOfDoubt;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.internal.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes MLOC's {@code .cal} report. The template has the layout; every number passes through {@link #field}. */
public final class CalReport {
    private static final String TEMPLATE = "/io/hypoloc/calibration/templates/calibration.cal.ftl";

    /** The table of levels ends with this one, which collects all higher ones. */
    private static final int LAST_LEVEL = 11;

    private CalReport() {}

    public static void write(Calibration result, Writer out) throws IOException {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setLocale(Locale.ROOT);
        configuration.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_34));
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        try (InputStream in = CalReport.class.getResourceAsStream(TEMPLATE)) {
            new Template(TEMPLATE, new String(requireNonNull(in).readAllBytes(), UTF_8), configuration)
                    .process(values(result), out);
        } catch (TemplateException e) {
            throw new IllegalStateException("the report's template failed: " + e.getMessage(), e);
        }
    }

    private static Map<String, Object> values(Calibration result) {
        long[] levels = new long[LAST_LEVEL + 1];
        result.qualities().forEach(quality -> levels[(int) Math.min(quality.level(), LAST_LEVEL)]++);
        Map<String, Object> values = new HashMap<>(Map.of(
                "f", (TemplateMethodModelEx) CalReport::field,
                "all", Quantities.ofCluster(result).values(),
                "controls",
                        IntStream.range(0, result.controls().size())
                                .mapToObj(i -> control(result, i))
                                .toList(),
                "events", result.events().stream().map(CalReport::event).toList(),
                "levels", Arrays.stream(levels).boxed().toList()));
        RadiusOfDoubt doubt = result.doubt();
        if (doubt != null) {
            values.put("longest", doubt.longestResidualKm());
            values.put(
                    "test1",
                    doubt.test1().stream()
                            .map(trial -> Map.of(
                                    "radius",
                                    trial.radiusKm(),
                                    "passed",
                                    trial.passed(),
                                    "contributions",
                                    trial.contributions(),
                                    "observed",
                                    trial.observed()))
                            .toList());
            values.put(
                    "test2",
                    doubt.test2().stream()
                            .map(trial -> Map.of(
                                    "radius",
                                    trial.radiusKm(),
                                    "passed",
                                    trial.passed(),
                                    "covered",
                                    trial.covered(),
                                    "uncovered",
                                    trial.uncovered(),
                                    "probability",
                                    trial.probability()))
                            .toList());
        }
        return values;
    }

    private static Map<String, @Nullable Double> control(Calibration result, int index) {
        Pair pair = result.controls().get(index).pair();
        Member.Scaling scaling = requireNonNullElse(pair.member().scaling(), Member.Scaling.GAUSSIAN);
        // MLOC shows a fixed parameter as one without variance.
        double depthKm2 = requireNonNullElse(pair.relative().depthKm2(), 0.0);
        double timeS2 = requireNonNullElse(pair.relative().timeS2(), 0.0);
        Covariance plane = pair.relative().horizontal();
        return Quantities.ofControl(result, index)
                .put("number", pair.number())
                .put("kcrit2", scaling.plane())
                .matrix(
                        "ccv",
                        new Variances(
                                plane.times(1 / scaling.plane()), depthKm2 / scaling.line(), timeS2 / scaling.line()))
                .matrix("sccv", new Variances(plane, depthKm2, timeS2))
                .matrix("rcv", pair.truth().variances())
                .values();
    }

    private static Map<String, @Nullable Object> event(Calibration.Event event) {
        Map<String, @Nullable Object> values = new HashMap<>();
        values.put("number", event.number());
        Calibration.Quality quality = event.quality();
        if (quality != null) {
            Ellipse ellipse = quality.variances().ellipse();
            Choices.Type applied = quality.applied();
            values.putAll(Map.of(
                    "alpha",
                    ellipse.minorAzimuthDeg(),
                    "xl",
                    ellipse.semiMinorKm(),
                    "yl",
                    ellipse.semiMajorKm(),
                    "area",
                    ellipse.areaKm2(),
                    "eqr",
                    ellipse.equivalentRadiusKm(),
                    "covp",
                    quality.coverage()));
            values.put("ddep", quality.variances().depthErrorKm());
            values.put("dot", quality.variances().timeErrorS());
            values.put("caltype", applied == null ? null : applied.label());
        }
        return values;
    }

    /**
     * The template's f(width, decimals, value...): right-aligned fields, with "-" for an absent value. One that is too
     * wide grows, and if there are several, each keeps a blank before it.
     */
    private static String field(List<?> arguments) throws TemplateModelException {
        int width = number(arguments.get(0)).intValue();
        int decimals = number(arguments.get(1)).intValue();
        StringBuilder fields = new StringBuilder();
        for (Object value : arguments.subList(2, arguments.size())) {
            String text = value == null ? "-" : Numbers.fixed(number(value).doubleValue(), decimals);
            fields.append(" ".repeat(Math.max(width - text.length(), arguments.size() > 3 ? 1 : 0)))
                    .append(text);
        }
        return fields.toString();
    }

    private static Number number(Object argument) throws TemplateModelException {
        return ((TemplateNumberModel) argument).getAsNumber();
    }
}
