package io.hypoloc.hypo71.internal.engine;

import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import java.time.Duration;
import java.util.List;

/** Tells an engine that is broken from one that failed on a certain event. */
public final class SelfTest {
    /** Five stations over a half-space of 6 km/s, and the P times of a source 5 km below the first. */
    private static final String DECK = """
            HEAD

              A   4500.00N 1000.00E   0  0.00
              B   4506.00N 1000.00E   0  0.00
              C   4454.00N 1000.00E   0  0.00
              D   4500.00N 1009.00E   0  0.00
              E   4500.00N  951.00E   0  0.00

              6.000  0.000

               5.  50. 100. 1.75    2    0    0    1    0    0    0
            A   EP 0 200101120010.83
            B   EP 0 200101120012.03
            C   EP 0 200101120012.03
            D   EP 0 200101120012.14
            E   EP 0 200101120012.14
                             10
            """;

    private SelfTest() {}

    /**
     * Has the engine locate a known event.
     *
     * @throws EngineException if it gives no solution
     */
    public static Summary run(Engine engine, Duration timeLimit) {
        Engine.Printout printout = engine.run(DECK, Engine.Detail.TABLES, timeLimit);
        String failure = printout.exit().succeeded()
                ? "wrote no whole solution"
                : printout.exit().describe();
        try {
            List<Printed> events =
                    PrintFile.parse(ClassicFiles.PRINT, printout.print()).events();
            if (printout.exit().succeeded()
                    && events.size() == 1
                    && events.get(0) instanceof Printed.Solved solved
                    && solved.table().size() == 5) {
                return solved.summary();
            }
        } catch (InputException e) {
            failure = printout.exit().succeeded() ? "wrote a broken print file (" + e.getMessage() + ")" : failure;
        }
        throw new EngineException("the engine " + engine.name() + " does not work: on a small test deck it " + failure);
    }
}
