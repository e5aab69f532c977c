package io.hypoloc.cli;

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
import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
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
    /** Half a million events as CSV. */
    private static final int MOST_TEXT_BYTES = 100_000_000;

    private final CalibrationOptions options;
    private final Session session;
    private final Cluster cluster;
    private final List<GroundTruth> truths;
    private Optional<Choices.Type> commandedType = Optional.empty();
    private @Nullable Catalog catalog;
    private @Nullable CatalogCluster origins;

    CalibrationInput(String clusterSource, String truthSource, CalibrationOptions options, Session session) {
        this.options = options;
        this.session = session;
        if (clusterSource.equals("-") && truthSource.equals("-")) {
            throw new InputException("standard input holds the cluster, so --ground-truth must name a file");
        }
        try (InputFile clusterFile = session.terminal().open(clusterSource);
                InputFile truthFile = session.terminal().open(truthSource)) {
            cluster = readCluster(clusterFile, options.inputConfidencePct());
            truths = readTruths(truthFile, options.inputConfidencePct());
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
        Configuration configuration = new Configuration(session.terminal().environment());
        configuration.setText("reloc.originIDSuffix", "/calibrated", "default");
        configuration.set("reloc.storeSourceOriginID", "true", "default");
        session.keys().forEach((key, value) -> configuration.set(key, value, "--" + key));
        Catalog events = requireNonNull(catalog);
        Stamps stamps = new Stamps(configuration.settings(), Optional.empty(), false, events::hasOrigin, session);
        try (CatalogUpdate amended = Catalogs.amend(events, new CatalogUpdate.Policy(false, false, setPreferred))) {
            requireNonNull(origins)
                    .forEachOrigin(result, (id, origin) -> amended.addRelocated(id, origin, stamps.next(id)));
            amended.writeTo(out, session.console());
        }
    }

    private Cluster readCluster(InputFile file, @Nullable Double assumedPct) {
        if (file.isXml()) {
            catalog = read(file, Catalog.Copy.AS_IT_IS);
            origins = new CatalogCluster(
                    file.name(),
                    catalog.entries(Set.of(), false),
                    catalog::isPreferred,
                    assumedPct,
                    options.fit(),
                    session.console());
            return origins.cluster();
        }
        byte[] bytes = file.bytes(MOST_TEXT_BYTES);
        if (HdfFile.recognises(file.head())) {
            return HdfFile.read(file.name(), InputFile.columns(bytes), options.fit(), session.console());
        }
        return ClusterTable.read(
                        new CsvSource(file.name(), Text.decode(bytes)), options.fit(), assumedPct, session.console())
                .orElseThrow(
                        () -> unknown(
                                file,
                                "CSV with the columns id, time, latitude, longitude and depth_km, an HDF file of MLOC, or a catalogue"));
    }

    private List<GroundTruth> readTruths(InputFile file, @Nullable Double assumedPct) {
        if (file.isXml()) {
            try (Catalog known = read(file, Catalog.Copy.NONE)) {
                return CatalogTruth.read(
                        file.name(), known.everyOrigin(), known::isPreferred, assumedPct, cluster, session.console());
            }
        }
        String text = Text.decode(file.bytes(MOST_TEXT_BYTES));
        Optional<List<GroundTruth>> rows =
                TruthTable.read(new CsvSource(file.name(), text), assumedPct, cluster, session.console());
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
        return commands.truths(cluster, session.console());
    }

    private Catalog read(InputFile file, Catalog.Copy copy) {
        return Catalogs.read(
                file,
                copy,
                Conventions.USUAL,
                () -> session.console().progress("Reading", file.fractionRead(), 0),
                session.console());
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
