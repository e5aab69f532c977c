package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The project of docs/api.md, built outside the checkout against the unpacked archive. */
@Timeout(300)
class MavenProjectTest {
    /**
     * Maven gets a new local repository, and this build's one in place of Central. So it needs no network, and the
     * machine's own settings do not count. A local repository need not hold checksums.
     */
    private static final String SETTINGS = """
            <settings>
              <localRepository>%s</localRepository>
              <mirrors>
                <mirror><id>fetched</id><mirrorOf>*,!hypoloc</mirrorOf><url>%2$s</url></mirror>
              </mirrors>
              <profiles>
                <profile>
                  <id>fetched</id>
                  <repositories><repository>%3$s</repository></repositories>
                  <pluginRepositories><pluginRepository>%3$s</pluginRepository></pluginRepositories>
                </profile>
              </profiles>
              <activeProfiles><activeProfile>fetched</activeProfile></activeProfiles>
            </settings>
            """;

    private static Path product;
    private static ManualPage manual;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path place) throws Exception {
        manual = ManualPage.read("docs/api.md");
        product = place.resolve("with a blank/hypoloc");
        new Shell(Files.createDirectory(product.getParent()), place)
                .with(Map.of("BUILT", TestData.project("target").toString()))
                .run("tar -xzf \"$BUILT\"/hypoloc-*.tar.gz");
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    /** What this build has fetched, as links. Any hypoloc that was once installed there is left out. */
    private Path fetchedArtifacts() throws IOException, URISyntaxException {
        Path jar = Path.of(CommandLine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path local = jar.resolveSibling("../../../..").normalize();
        Path links = folder.resolve("fetched");
        Files.createDirectories(links.resolve("io"));
        try (Stream<Path> groups = Files.walk(local, 2)) {
            for (Path group : groups.map(local::relativize).toList()) {
                if (group.toString().matches("(?!io$)[^/]+|io/(?!hypoloc$).+")) {
                    Files.createSymbolicLink(links.resolve(group), local.resolve(group));
                }
            }
        }
        return links;
    }

    /** JUnit would warn of each. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private Shell shellInProject() throws IOException {
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("pom.xml"), manual.block("xml", "<project"));
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Locate.java"),
                manual.block("java", "class Locate"));
        return new Shell(project, folder).with(Map.of("HYPOLOC_HOME", product.toString()));
    }

    private void assertLocatedWithHypo71(String printed) throws IOException {
        assertThat(printed.lines().filter(line -> line.startsWith("Origin/")))
                .hasSize(12)
                .startsWith(manual.block("text", "Origin/1")
                        .lines()
                        .filter(line -> !line.equals("..."))
                        .toArray(String[]::new));
        assertThat(Files.readString(folder.resolve("project/located.xml")).split("<methodID>smi:hypoloc/Hypo71<"))
                .hasSize(12 + 1);
    }

    @Test
    void theManualsProjectBuildsWithoutAWarningAndLocatesWithHypo71() throws Exception {
        Path fetched = fetchedArtifacts();
        String central = "<id>central</id><url>" + fetched.toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Path settings = Files.writeString(
                folder.resolve("settings.xml"), SETTINGS.formatted(folder.resolve("local"), fetched.toUri(), central));
        String printed = shellInProject()
                .with(Map.of("SETTINGS", settings.toString(), "MAVEN_OPTS", "-XX:TieredStopAtLevel=1"))
                .run("""
                        mvn() { command mvn -B -ntp -s "$SETTINGS" -gs "$SETTINGS" "$@"; echo; }
                        java() { command java -Djava.io.tmpdir="$TMPDIR" "$@"; }
                        """ + manual.block("sh", "mvn "));

        assertThat(printed).contains("BUILD SUCCESS").doesNotContain("[WARNING]");
        assertLocatedWithHypo71(printed);
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        // The program gets the very jars that the command runs on, apart from those of the command line.
        List<Path> shipped = filesUnder(product.resolve("lib")).stream()
                .filter(file -> file.getFileName().toString().matches("(?!picocli|hypoloc-cli).*\\.jar"))
                .toList();
        Path resolved = folder.resolve("project/target/dependency");
        assertThat(filesUnder(resolved)).hasSameSizeAs(shipped);
        shipped.forEach(jar -> assertThat(resolved.resolve(jar.getFileName())).hasSameBinaryContentAs(jar));
    }

    /** Otherwise the test above would pass only on a machine that has fetched other versions for other work. */
    @Test
    void theManualsProjectNamesThePluginsOfThisBuild() throws IOException {
        Pattern plugin = Pattern.compile("maven-\\w+-plugin</artifactId><version>[^<]+<");
        String ours = Files.readString(TestData.project("pom.xml")).replaceAll("\\s", "");

        assertThat(plugin.matcher(manual.block("xml", "<project").replaceAll("\\s", ""))
                        .results()
                        .map(MatchResult::group))
                .hasSize(3)
                .allMatch(ours::contains);
    }

    @Test
    void theSameProgramRunsOnTheJarsOfLibWithoutMaven() throws Exception {
        assertLocatedWithHypo71(shellInProject().run(manual.block("sh", "lib/*")));
    }

    @Test
    void theManualsSecondProgramInvertsAndGivesMagnitudes() throws Exception {
        Files.writeString(folder.resolve("Improve.java"), manual.block("java", "class Improve"));
        String printed = shellInProject()
                .run("java -XX:TieredStopAtLevel=1 -cp \"$HYPOLOC_HOME/lib/*\" ../Improve.java"
                        + " \"$HYPOLOC_HOME/share/examples/tutorial\" 2>warnings");

        assertThat(printed).startsWith(manual.block("text", "RMS").replace("...\n", ""));
    }

    @Test
    void everyPublishedFileHasItsChecksumAndNoPomNamesWhatOnlyTestsNeed() throws Exception {
        List<Path> published = filesUnder(product.resolve("share/maven")).stream()
                .filter(file -> !file.toString().endsWith(".sha1"))
                .toList();

        assertThat(published).anyMatch(file -> file.toString().endsWith(".pom"));
        for (Path file : published) {
            byte[] content = Files.readAllBytes(file);
            assertThat(Path.of(file + ".sha1"))
                    .hasContent(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-1").digest(content)));
            if (file.toString().endsWith(".pom")) {
                assertThat(file).content().doesNotContain("testkit", "junit", "<module>", "../");
            }
        }
    }

    @Test
    void everyJarHasItsSourcesAndEveryPublicClassItsJavadoc() throws IOException {
        List<Path> jars = filesUnder(product.resolve("share/maven")).stream()
                .filter(file -> file.toString().matches(".*-[\\d.]+\\.jar"))
                .toList();

        assertThat(jars).anyMatch(jar -> jar.getFileName().toString().startsWith("hypoloc-api-"));
        for (Path jar : jars) {
            List<String> sources = entries(jar, "-sources");
            assertThat(sources).anyMatch(name -> name.endsWith(".java"));
            List<String> pages = sources.stream()
                    .filter(name -> name.matches("io/hypoloc/\\w+/\\w+\\.java"))
                    .map(name -> name.replace(".java", ".html"))
                    .toList();
            if (!pages.isEmpty()) {
                assertThat(entries(jar, "-javadoc")).containsAll(pages);
            }
        }
    }

    private static List<String> entries(Path jar, String classifier) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toString().replaceFirst("\\.jar$", classifier + ".jar"))) {
            return zip.stream().map(entry -> entry.getName()).toList();
        }
    }
}
