package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A user's terminal, with the built hypoloc on its path and a home of its own. It keeps its folder from script to script. */
final class Shell {
    private final Path scratch;
    private final Map<String, String> variables = new HashMap<>();
    private Path folder;

    /** {@code scratch} is an empty folder for the shell's own files. */
    Shell(Path folder, Path scratch) throws IOException {
        this.folder = folder;
        this.scratch = scratch;
        Path java = Path.of(System.getProperty("java.home"));
        variables.put("JAVA_HOME", java.toString());
        variables.put("HOME", Files.createDirectories(scratch.resolve("home")).toString());
        variables.put("TMPDIR", Files.createDirectories(scratch.resolve("tmp")).toString());
        variables.put("LC_ALL", "C.UTF-8");
        variables.put(
                "PATH", TestData.launcher().getParent() + ":" + java.resolve("bin") + ":" + System.getenv("PATH"));
    }

    Shell with(Map<String, String> more) {
        variables.putAll(more);
        return this;
    }

    /** From now on it runs a copy of the product, in a new folder. */
    void install(Path home) throws IOException, InterruptedException {
        with(Map.of("BUILT", TestData.project("target/hypoloc").toString(), "COPY", home.toString()))
                .run("cp -R \"$BUILT\" \"$COPY\"");
        variables.put("PATH", home.resolve("bin") + ":" + variables.get("PATH"));
    }

    /** Runs commands, each of which must succeed, and returns what the terminal showed. */
    String run(String script) throws IOException, InterruptedException {
        Path shown = scratch.resolve("shown");
        Path lastFolder = scratch.resolve("folder");
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-c", script + "\npwd >\"$0\"", lastFolder.toString())
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(shown.toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("SEISCOMP.*|MAVEN_ARGS|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(variables);
        Files.deleteIfExists(shown);
        int status = builder.start().waitFor();
        String output = Files.readString(shown);
        assertThat(status)
                .as("the status of%n%s%nwhich printed%n%s", script, output)
                .isZero();
        folder = Path.of(Files.readString(lastFolder).strip());
        return output;
    }
}
