package io.hypoloc.cli;

import io.hypoloc.calibration.internal.files.ClusterTable;
import io.hypoloc.calibration.internal.files.HdfFile;
import io.hypoloc.calibration.internal.files.MlocCommands;
import io.hypoloc.calibration.internal.files.TruthTable;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.Optional;

/** The cluster and the ground truth of {@code calibrate}, each in the format that its content shows. */
final class CalibrationInput {
    /** Half a million events as CSV. */
    private static final int MOST_TEXT_BYTES = 100_000_000;

    private final Cluster cluster;
    private final List<GroundTruth> truths;
    private Optional<Choices.Type> commandedType = Optional.empty();

    CalibrationInput(String clusterSource, String truthSource, CalibrationOptions options, Session session) {
        if (clusterSource.equals("-") && truthSource.equals("-")) {
            throw new InputException("standard input holds the cluster, so --ground-truth must name a file");
        }
        try (InputFile clusterFile = session.terminal().open(clusterSource);
                InputFile truthFile = session.terminal().open(truthSource)) {
            cluster = readCluster(clusterFile, options, session.console());
            truths = readTruths(truthFile, session.console());
            if (truths.isEmpty()) {
                throw new InputException(
                        truthFile.name() + ": found no calibration event; expected the ground truth of at least one");
            }
        }
    }

    Cluster cluster() {
        return cluster;
    }

    List<GroundTruth> truths() {
        return truths;
    }

    Optional<Choices.Type> commandedType() {
        return commandedType;
    }

    private Cluster readCluster(InputFile file, CalibrationOptions options, Log log) {
        byte[] bytes = file.bytes(MOST_TEXT_BYTES);
        if (HdfFile.recognises(file.head())) {
            return HdfFile.read(file.name(), InputFile.columns(bytes), options.fit(), log);
        }
        return ClusterTable.read(new CsvSource(file.name(), Text.decode(bytes)), options.fit())
                .orElseThrow(
                        () -> unknown(
                                file,
                                "CSV with the columns id, time, latitude, longitude and depth_km, an HDF file of MLOC, or a catalogue"));
    }

    private List<GroundTruth> readTruths(InputFile file, Log log) {
        String text = Text.decode(file.bytes(MOST_TEXT_BYTES));
        Optional<List<GroundTruth>> rows = TruthTable.read(new CsvSource(file.name(), text));
        if (rows.isPresent()) {
            return rows.get();
        }
        MlocCommands commands = new MlocCommands(file.name(), text);
        if (!commands.isCommandFile()) {
            throw unknown(
                    file,
                    "CSV with the columns id, latitude and longitude, MLOC's calibration commands, or a catalogue from FixedHypocenter");
        }
        commandedType = commands.type();
        return commands.truths(cluster, log);
    }

    private static InputException unknown(InputFile file, String expected) {
        return new InputException(file.name() + ":1: found "
                + file.head()
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .findFirst()
                        .map(Text::quote)
                        .orElse("no data")
                + "; expected " + expected);
    }
}
