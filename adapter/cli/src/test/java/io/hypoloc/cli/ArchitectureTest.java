package io.hypoloc.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("io.hypoloc");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model",
                "formats",
                "database",
                "hypo71",
                "catalog",
                "traveltime",
                "stdloc",
                "robust",
                "fixedhypocenter",
                "calibration",
                "inversion",
                "report"
            })
    void aModuleKnowsNoOtherButTheModelAndTravelTimes(String module) {
        noClasses()
                .that()
                .resideInAPackage("io.hypoloc." + module + "..")
                // This public entry point has no pipeline to read its delay file for it.
                .and()
                .doNotHaveFullyQualifiedName("io.hypoloc.hypo71.Hypo71")
                .should()
                .dependOnClassesThat(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "are of another module",
                        other -> other.getPackageName()
                                .matches("io\\.hypoloc\\.(?!model|" + module
                                        + (module.matches("stdloc|robust|fixed.*|calibration|inversion")
                                                ? "|traveltime"
                                                : "")
                                        + ").*|picocli.*")))
                .check(PRODUCT);
    }

    @Test
    void theCommandsAndTheLibraryKnowNoLocatorAndNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage("io.hypoloc.cli..", "io.hypoloc.api..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.hypoloc.hypo71..",
                        "io.hypoloc.stdloc..",
                        "io.hypoloc.robust..",
                        "io.hypoloc.fixedhypocenter..",
                        "io.hypoloc.traveltime..",
                        "io.hypoloc.formats..",
                        "io.hypoloc.database..",
                        "io.hypoloc.report..")
                .check(PRODUCT);
    }

    @Test
    void thePipelineKnowsNeitherOfItsDoors() {
        noClasses()
                .that()
                .resideInAPackage("io.hypoloc.pipeline..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.hypoloc.cli..", "io.hypoloc.api..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheFormatsKnowXml() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.hypoloc.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.xml..", "com.ctc..", "org.codehaus.stax2..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheDatabaseKnowsSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.hypoloc.database..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.mariadb..", "org.postgresql..", "org.sqlite..")
                .check(PRODUCT);
    }

    @Test
    void theModelOpensNoFileAndOnlyTheDatabasesDriversOpenConnections() {
        noClasses()
                .that()
                .resideInAPackage("io.hypoloc.model..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.\\w*(Stream|Reader|Writer|File)|java\\.lang\\.Process.*")
                .check(PRODUCT);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.net..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCyclesAndClassesNoMutableStatics() {
        slices().matching("io.hypoloc.(*).internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void thePublicApiIsTheModelTheTravelTimesAndTwoEntryPoints() {
        classes()
                .that()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .and()
                .resideOutsideOfPackages("..internal..", "io.hypoloc.model", "io.hypoloc.traveltime", "io.hypoloc.api")
                .should()
                .haveNameMatching(".*\\.(Hypo71|Main)")
                .check(PRODUCT);
    }
}
