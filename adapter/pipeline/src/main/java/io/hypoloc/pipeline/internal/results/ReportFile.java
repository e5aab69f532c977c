package io.hypoloc.pipeline.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.report.internal.Report;
import java.io.Closeable;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An HTML report on its way to a file. */
public record ReportFile(Report report, Destination destination, Session session) implements Closeable {
    private static final String DOCTYPE = "<!DOCTYPE html";

    /** The result of {@code hypoloc report}. */
    static ReportFile main(@Nullable Path path, Report report, Session session) {
        refuseToReplaceData(path);
        return new ReportFile(report, new Destination(path, session), session);
    }

    /** That of {@code --report}; null if it is not asked for. {@code others} are the run's other outputs. */
    public static @Nullable ReportFile further(
            @Nullable Path path, Report.Kind kind, String title, Session session, @Nullable Path... others) {
        Destination destination = destination(path, session, others);
        return destination == null ? null : new ReportFile(new Report(kind, title), destination, session);
    }

    /** The same for a page of another kind. */
    public static @Nullable Destination destination(@Nullable Path path, Session session, @Nullable Path... others) {
        refuseToReplaceData(path);
        return Destination.further("--report", path, session, others);
    }

    /** The product's file of land, which need not exist. */
    public static Path coastlines(Session session) {
        return session.terminal()
                .bundledEngine()
                .resolveSibling("../share/coastlines/land-10m.json")
                .normalize();
    }

    /** A slip on the command line must not cost the catalogue. */
    private static void refuseToReplaceData(@Nullable Path path) {
        if (path == null
                || Destination.isStandardOutput(path)
                || !Files.isRegularFile(path)
                || FormatNames.extension(path.toString()).matches("html?")) {
            return;
        }
        try (InputFile file = InputFile.open(path)) {
            if (!file.head().isEmpty() && !file.head().startsWith(DOCTYPE)) {
                throw new InputException(
                        path + ": the report would replace a file that is not HTML; name another file");
            }
        }
    }

    public void commit() {
        destination.commit(out -> report.writeTo(
                new OutputStreamWriter(out, UTF_8), session.version(), coastlines(session), session.messages()));
    }

    @Override
    public void close() {
        destination.close();
    }
}
