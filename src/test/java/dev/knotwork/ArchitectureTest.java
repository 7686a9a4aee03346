package dev.knotwork;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The table of docs/architecture.md. The empty name is the root package. */
    private static final List<List<String>> ROWS = List.of(
            List.of("space", "report", "text", "concurrent"),
            List.of("numeric", "files"),
            List.of("spline"),
            List.of("geometry"),
            List.of("model"),
            List.of("trim"),
            List.of("job", "codec"),
            List.of("measure", "mesh"),
            List.of("step", "iges", "json"),
            List.of("normalize", "compare", "validate"),
            List.of("view"),
            List.of(""),
            List.of("assertj"),
            List.of("cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.knotwork");

    private static String pattern(String name) {
        return name.isEmpty() ? "dev.knotwork" : "dev.knotwork." + name + "..";
    }

    private static String[] patterns(Stream<String> names) {
        return names.map(ArchitectureTest::pattern).toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyTheRowsAboveIt() {
        for (int row = 0; row < ROWS.size() - 1; row++) {
            for (String name : ROWS.get(row)) {
                Stream<String> forbidden =
                        ROWS.stream().skip(row).flatMap(List::stream).filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(patterns(forbidden))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        noClasses()
                .should()
                .resideOutsideOfPackages(patterns(ROWS.stream().flatMap(List::stream)))
                .check(CLASSES);
    }

    @Test
    void operationsOnModelsUseNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern("normalize"), pattern("compare"), pattern("validate"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(pattern("step"), pattern("iges"), pattern("json"))
                .check(CLASSES);
    }

    /** An exported type may hand its work to an internal package under it, whose classes take that type as an argument. */
    @Test
    void subpackagesFormNoCycle() {
        slices().matching("dev.knotwork.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAPackage("dev.knotwork.geometry"), resideInAPackage("dev.knotwork.geometry.visit"))
                .ignoreDependency(resideInAPackage("dev.knotwork.spline"), resideInAPackage("dev.knotwork.spline.*"))
                .ignoreDependency(resideInAPackage("dev.knotwork.model"), resideInAPackage("dev.knotwork.model.visit"))
                .check(CLASSES);
    }

    @Test
    void antlrStaysInTheSyntaxPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..syntax")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.antlr..")
                .check(CLASSES);
    }
}
