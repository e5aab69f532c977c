package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** Nordic with the phase lines of SEISAN 12, which have room for network, location and channel codes. */
public final class Nordic2Format extends NordicFormat {
    public Nordic2Format() {
        super(new FormatNames("Nordic2", "nordic2", "nor2 nordic2"), PhaseLayout.NORDIC2);
    }

    /** A file with both layouts counts as this one, which holds more. */
    @Override
    public boolean recognises(FileStart start) {
        if (!super.recognises(start)) {
            return false;
        }
        boolean isTold = false;
        for (TextFile.Line line : start.lines()) {
            String text = line.text();
            LineType type = LineType.of(text);
            PhaseLayout layout = type == LineType.TITLE
                    ? PhaseLayout.ofTitle(text)
                    : type == LineType.PHASE && !isTold ? PhaseLayout.ofPhase(text) : null;
            if (layout != null && layout.isNordic2()) {
                return true;
            }
            isTold = type != LineType.ORIGIN && (isTold || layout != null);
        }
        return false;
    }
}
