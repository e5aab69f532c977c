package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.calibration.CalibrateRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** MLOC's indirect calibration. */
@Command(
        name = "calibrate",
        sortOptions = false,
        customSynopsis = "hypoloc calibrate --cluster FILE --ground-truth FILE -o FOLDER [OPTION]...",
        description = "Shift a cluster onto ground truth, and give each event a 90 percent ellipse.")
final class CalibrateCommand implements Subcommand {
    @Option(
            names = "--cluster",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "Relative locations: CSV as cluster or relocate writes it, MLOC's .hdf, or a catalogue.")
    private String cluster = "";

    @Option(
            names = "--ground-truth",
            paramLabel = "FILE",
            required = true,
            order = 2,
            description = "Known hypocentres: CSV, MLOC's commands, or a result of FixedHypocenter.")
    private String groundTruth = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            order = 3,
            description =
                    "Where events.csv, quantities.csv and calibration.cal go; for a catalogue also calibrated.xml.")
    private Path folder = Path.of("");

    @Option(
            names = "--set-preferred",
            order = 4,
            description = "In calibrated.xml, make the calibrated origin its event's preferred one.")
    private boolean setPreferred;

    @Mixin
    private ReportOption html;

    @Mixin
    private CalibrationOptions options;

    @Mixin
    private LoggingOptions logging;

    @Override
    public Status run(Session session, Console console) {
        logging.apply(console, Console.WARNINGS);
        return new CalibrateRun(
                        cluster,
                        groundTruth,
                        options::choices,
                        options.fit(),
                        options.inputConfidencePct(),
                        folder,
                        setPreferred,
                        html.path)
                .run(session);
    }
}
