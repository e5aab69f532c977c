package io.hypoloc.pipeline.internal.results;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.formats.internal.csv.ArrivalCsv;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.Closeable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file of {@code --arrivals}. Its rows wait in a temporary buffer until the run has succeeded. */
public final class ArrivalsFile implements Closeable {
    private final @Nullable Destination destination;
    private final TempBuffer rows = new TempBuffer();
    private final ArrivalCsv table = new ArrivalCsv(rows);

    /** Without a path it does nothing. {@code result} is the run's main output. */
    public ArrivalsFile(@Nullable Path path, @Nullable Path result, Session session) {
        destination = Destination.further("--arrivals", path, session, result);
    }

    public void add(Job job, Outcome outcome) {
        add(job, outcome, ResultMagnitudes.NONE);
    }

    public void add(Job job, Outcome outcome, ResultMagnitudes magnitudes) {
        if (destination != null) {
            table.add(job.origin().id(), job.observations(), job.picks(), outcome, magnitudes);
        }
    }

    public void commit() {
        if (destination != null) {
            destination.commit(out -> {
                table.flush();
                rows.copyTo(out, 0, rows.size());
            });
        }
    }

    @Override
    public void close() {
        rows.close();
        if (destination != null) {
            destination.close();
        }
    }
}
