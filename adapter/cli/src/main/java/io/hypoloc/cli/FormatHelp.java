package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.results.Output;
import java.util.ListResourceBundle;
import picocli.CommandLine;

/** The names of the formats, which the descriptions of options take from the pipeline as ${bundle:KEY}. */
final class FormatHelp extends ListResourceBundle {
    /** Only help needs the descriptions, and no value of an option may be interpolated. */
    static CommandLine explain(CommandLine line) {
        line.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionTopics::render);
        return line.setResourceBundle(new FormatHelp()).setInterpolateVariables(true);
    }

    @Override
    protected Object[][] getContents() {
        return new Object[][] {
            {"eventTitles", Output.eventTitles()},
            {"eventNames", Output.eventNames()},
            {"resultNames", Output.resultNames()},
            {"stationNames", Output.stationNames()}
        };
    }
}
