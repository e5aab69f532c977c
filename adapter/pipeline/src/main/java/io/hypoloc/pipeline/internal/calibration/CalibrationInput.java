package io.hypoloc.pipeline.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.files.CatalogCluster;
import io.hypoloc.calibration.internal.files.CatalogTruth;
import io.hypoloc.calibration.internal.files.ClusterTable;
import io.hypoloc.calibration.internal.files.HdfFile;
import io.hypoloc.calibration.internal.files.MlocCommands;
import io.hypoloc.calibration.internal.files.TruthTable;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.pipeline.internal.results.OriginNamer;
import io.hypoloc.pipeline.internal.results.ResultOptions;
import io.hypoloc.pipeline.internal.results.ResultWriter;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cluster and the ground truth of {@code calibrate}, each in the format that its content shows. */
final class CalibrationInput implements Closeable {

    private final CalibrateRun options;
    private final Session session;
    private final Log log;
    private final Cluster cluster;
    private final List<GroundTruth> truths;
    private Optional<Choices.Type> commandedType = Optional.empty();
    private @Nullable Catalog catalog;
    private @Nullable CatalogCluster origins;

    CalibrationInput(CalibrateRun options, Session session, Log log) {
        this.log = log;
        this.options = options;
        this.session = session;
        if (options.cluster().equals("-") && options.groundTruth().equals("-")) {
            throw new InputException("standard input holds the cluster, so --ground-truth must name a file");
        }
        try (InputFile clusterFile = session.open(options.cluster());
                InputFile truthFile = session.open(options.groundTruth())) {
            cluster = readCluster(clusterFile, options.assumedPct());
            truths = readTruths(truthFile, options.assumedPct());
            if (truths.isEmpty()) {
                throw new InputException(
                        truthFile.name() + ":1: found no calibration event; expected the ground truth of at least one");
            }
        } catch (RuntimeException e) {
            close();
            throw e;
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

    boolean isCatalog() {
        return catalog != null;
    }

    /** Writes the cluster's catalogue with a calibrated origin per event. */
    void writeCatalog(Calibration result, boolean setPreferred, OutputStream out) throws IOException {
        session.setText("reloc.originIDSuffix", "/calibrated", "default");
        session.applyKeys();
        Catalog events = requireNonNull(catalog);
        OriginNamer namer = new OriginNamer(
                session.settings(),
                Optional.empty(),
                events::hasOrigin,
                session.terminal().environment(),
                session.messages());
        try (ResultWriter writer = new ResultWriter(
                events,
                events.format(),
                TableFormat.CSV,
                ResultOptions.adding(setPreferred),
                Conventions.USUAL,
                namer,
                session.settings())) {
            requireNonNull(origins)
                    .forEachOrigin(result, (id, origin) -> writer.add(id, "", new Outcome.Located(origin, List.of())));
            writer.writeTo(out, session.messages());
        }
    }

    private Cluster readCluster(InputFile file, @Nullable Double assumedPct) {
        if (file.isXml()) {
            catalog = read(file, ReadOptions.Purpose.UPDATE);
            origins =
                    new CatalogCluster(file.name(), catalog.toLocate(Set.of(), false), assumedPct, options.fit(), log);
            return origins.cluster();
        }
        byte[] bytes = file.bytes(Limits.TABLE_FILE_BYTES);
        if (HdfFile.recognises(file.head())) {
            return HdfFile.read(file.name(), InputFile.columns(bytes), options.fit(), log);
        }
        return ClusterTable.read(new CsvSource(file.name(), Text.decode(bytes)), options.fit(), assumedPct, log)
                .orElseThrow(
                        () -> unknown(
                                file,
                                "CSV with the columns id, time, latitude, longitude and depth_km, an HDF file of MLOC, or a catalogue"));
    }

    private List<GroundTruth> readTruths(InputFile file, @Nullable Double assumedPct) {
        if (file.isXml()) {
            try (Catalog known = read(file, ReadOptions.Purpose.LOCATE)) {
                return CatalogTruth.read(file.name(), known.events(), assumedPct, cluster, log);
            }
        }
        String text = Text.decode(file.bytes(Limits.TABLE_FILE_BYTES));
        Optional<List<GroundTruth>> rows = TruthTable.read(new CsvSource(file.name(), text), assumedPct, cluster, log);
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

    private Catalog read(InputFile file, ReadOptions.Purpose purpose) {
        return Formats.read(file, session.reading(file, purpose, Conventions.USUAL));
    }

    private static InputException unknown(InputFile file, String expected) {
        List<String> lines = file.head().lines().toList();
        int first = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank() && !lines.get(i).startsWith("#"))
                .findFirst()
                .orElse(-1);
        return new InputException(file.name()
                + (first < 0 ? ":1: found no data" : ":" + (first + 1) + ": found " + Text.quote(lines.get(first)))
                + "; expected " + expected);
    }

    @Override
    public void close() {
        if (catalog != null) {
            catalog.close();
        }
    }
}
