package io.hypoloc.model.internal;

import io.hypoloc.model.DepthSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trial depths as one line: the names of the columns, then a row per trial. The last column may hold blanks. */
public final class TrialText {
    static final String LABEL = "trial depths (";

    private static final String COLUMNS = "start_km depth_km rms_s erh_km erz_km latitude longitude outcome";
    private static final String BEFORE_ROWS = "): ";
    private static final String BEST = "best";
    private static final String FAILED = "failed: ";

    private static final String FINAL = "final";
    private static final String FINAL_FAILED = "final, " + FAILED;
    private static final String SECOND_SEARCH = "second search";

    private TrialText() {}

    /** The last column of a run's row. */
    public static String outcome(DepthSearch.Trial trial) {
        if (trial.end() == null) {
            String failure = trial.failure();
            return (trial.stage() == DepthSearch.Stage.FINAL ? FINAL_FAILED : FAILED)
                    + (failure == null ? "unknown" : failure.replace(';', ',').replace('\n', ' '));
        }
        return switch (trial.stage()) {
            case TRIAL -> trial.best() ? BEST : "ok";
            case FINAL -> FINAL;
            case SECOND_SEARCH -> SECOND_SEARCH;
        };
    }

    static String write(List<DepthSearch.Trial> trials) {
        StringBuilder text = new StringBuilder(96 + 56 * trials.size());
        String separator = LABEL + COLUMNS + BEFORE_ROWS;
        for (DepthSearch.Trial trial : trials) {
            text.append(separator).append(cell(trial.startKm())).append(' ');
            separator = "; ";
            DepthSearch.End end = trial.end();
            if (end == null) {
                text.append("- - - - - - ").append(outcome(trial));
                continue;
            }
            text.append(cell(end.depthKm()))
                    .append(' ')
                    .append(cell(end.rmsS()))
                    .append(' ');
            text.append(cell(end.erhKm())).append(' ').append(cell(end.erzKm())).append(' ');
            text.append(Numbers.fixed(end.latitudeDeg(), 5)).append(' ');
            text.append(Numbers.fixed(end.longitudeDeg(), 5)).append(' ').append(outcome(trial));
        }
        return text.toString();
    }

    /** Columns are found by name, so that a later release can add some. A damaged text gives no trials. */
    static List<DepthSearch.Trial> read(String text) {
        int headerEnd = text.indexOf(BEFORE_ROWS);
        if (headerEnd < 0) {
            return List.of();
        }
        List<String> columns = List.of(text.substring(LABEL.length(), headerEnd).split(" ", -1));
        if (!columns.containsAll(List.of(COLUMNS.split(" ", -1)))) {
            return List.of();
        }
        List<DepthSearch.Trial> trials = new ArrayList<>();
        for (String row : text.substring(headerEnd + BEFORE_ROWS.length()).split(";", -1)) {
            String[] cells = row.strip().split(" ", columns.size());
            DepthSearch.Trial trial = cells.length == columns.size() ? trial(columns, cells) : null;
            if (trial == null) {
                return List.of();
            }
            trials.add(trial);
        }
        return trials;
    }

    static String cell(@Nullable Double value) {
        return value == null ? "-" : Numbers.format(value);
    }

    private static DepthSearch.@Nullable Trial trial(List<String> columns, String[] cells) {
        Double startKm = Numbers.parse(cells[columns.indexOf("start_km")]);
        Double depthKm = Numbers.parse(cells[columns.indexOf("depth_km")]);
        Double latitudeDeg = Numbers.parse(cells[columns.indexOf("latitude")]);
        Double longitudeDeg = Numbers.parse(cells[columns.indexOf("longitude")]);
        String outcome = cells[columns.indexOf("outcome")];
        if (startKm != null && outcome.startsWith(FAILED)) {
            return new DepthSearch.Trial(startKm, null, false, outcome.substring(FAILED.length()));
        }
        if (startKm != null && outcome.startsWith(FINAL_FAILED)) {
            return new DepthSearch.Trial(
                    startKm, null, false, outcome.substring(FINAL_FAILED.length()), DepthSearch.Stage.FINAL);
        }
        if (startKm == null || depthKm == null || latitudeDeg == null || longitudeDeg == null) {
            return null;
        }
        DepthSearch.End end = new DepthSearch.End(
                latitudeDeg,
                longitudeDeg,
                depthKm,
                Numbers.parse(cells[columns.indexOf("rms_s")]),
                Numbers.parse(cells[columns.indexOf("erh_km")]),
                Numbers.parse(cells[columns.indexOf("erz_km")]));
        DepthSearch.Stage stage = switch (outcome) {
            case FINAL -> DepthSearch.Stage.FINAL;
            case SECOND_SEARCH -> DepthSearch.Stage.SECOND_SEARCH;
            default -> DepthSearch.Stage.TRIAL;
        };
        return new DepthSearch.Trial(startKm, end, outcome.equals(BEST), null, stage);
    }
}
