package io.hypoloc.formats.internal.csv;

import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.TableParser;

/** Listed in META-INF/services. */
public final class CsvParser implements TableParser {
    @Override
    public Table parse(String name, String content) {
        return new CsvSource(name, content);
    }
}
