package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.TableParser;
import io.hypoloc.model.internal.Text;
import java.nio.file.Path;

/** Listed in META-INF/services. */
public final class CsvParser implements TableParser {
    @Override
    public Table parse(Path path) {
        try (InputFile file = InputFile.open(path)) {
            return new CsvSource(file.name(), Text.decode(file.bytes(Limits.SETTINGS_FILE_BYTES)));
        }
    }
}
