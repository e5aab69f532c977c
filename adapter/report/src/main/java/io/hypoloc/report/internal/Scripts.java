package io.hypoloc.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Joins JavaScript modules into one script, since a page in a single file cannot load them. Each keeps a scope of its own. It
 * knows the two forms that the templates use: {@code import {a, b} from './name.js';} and {@code export} before a declaration.
 */
final class Scripts {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{([^}]*)} from '\\./([\\w-]+)\\.js';");
    private static final Pattern EXPORT =
            Pattern.compile("(?m)^export ((?:async function|function|class|const) (\\w+))");

    private final UnaryOperator<String> sources;
    private final Map<String, List<String>> exports = new HashMap<>();
    private final StringBuilder script = new StringBuilder("(() => {\n'use strict';\nconst modules = {};\n");

    private Scripts(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    /** The module {@code entry}, after all that it needs. {@code sources} gives a module's text by its name. */
    static String joined(String entry, UnaryOperator<String> sources) {
        Scripts scripts = new Scripts(sources);
        scripts.add(entry);
        return scripts.script + "})();\n";
    }

    /** Returns what the module exports, which is nothing yet if it imports itself through others. */
    private List<String> add(String name) {
        List<String> known = exports.putIfAbsent(name, List.of());
        if (known != null) {
            return known;
        }
        String source = sources.apply(name);
        IMPORT.matcher(source).results().forEach(found -> require(name, found.group(1), found.group(2)));
        List<String> own =
                EXPORT.matcher(source).results().map(found -> found.group(2)).toList();
        String body = IMPORT.matcher(EXPORT.matcher(source).replaceAll("$1")).replaceAll("const {$1} = modules['$2'];");
        script.append(
                "modules['" + name + "'] = (() => {\n" + body + "\nreturn {" + String.join(", ", own) + "};\n})();\n");
        exports.put(name, own);
        return own;
    }

    private void require(String importer, String names, String module) {
        List<String> offered = add(module);
        for (String wanted : names.split(",")) {
            if (!offered.contains(wanted.strip())) {
                throw new IllegalStateException(importer + ".js imports " + wanted.strip() + ", which " + module
                        + ".js does not export, or the two import each other");
            }
        }
    }
}
