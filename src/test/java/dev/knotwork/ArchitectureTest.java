package dev.knotwork;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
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
            List.of("mesh"),
            List.of("measure"),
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
                .ignoreDependency(
                        resideInAPackage("dev.knotwork.geometry"), resideInAPackage("dev.knotwork.geometry.evaluation"))
                .ignoreDependency(resideInAPackage("dev.knotwork.spline"), resideInAPackage("dev.knotwork.spline.*"))
                .ignoreDependency(resideInAPackage("dev.knotwork.model"), resideInAPackage("dev.knotwork.model.visit"))
                .check(CLASSES);
    }

    @Test
    void onlyTheListOfFormatsAndTheStepFrontDoorNameAFormat() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern(""), pattern("cli"))
                .and(not(belongToAnyOf(Format.class, Knotwork.class)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.knotwork.step.*..",
                        pattern("iges"),
                        "dev.knotwork.json.read..",
                        "dev.knotwork.json.codec..",
                        "dev.knotwork.mesh.write..")
                .orShould()
                .accessFieldWhere(target(owner(type(Format.class))).and(target(nameMatching("[A-Z0-9]+"))))
                .check(CLASSES);
    }

    /** Parallel streams and the common pool would ignore a job's threads, and work on after it is cancelled. */
    @Test
    void onlyTheJobsWorkersStartThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("concurrent"))
                .should()
                .accessTargetWhere(
                        target(owner(resideInAPackage("java.."))).and(target(nameMatching("parallel.*|.*Async"))))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java.util.concurrent.(ForkJoin.*|Executors)")
                .check(CLASSES);
    }

    /** The exceptions call a bug a bug, hand it to the caller's thread, and check a user's options. */
    @Test
    void nothingCatchesABugAsIfItWereBadInput() {
        List<String> broad = Stream.of(
                        Exception.class,
                        RuntimeException.class,
                        IllegalArgumentException.class,
                        IllegalStateException.class)
                .map(Class::getName)
                .toList();
        assertThat(CLASSES.stream()
                        .filter(each -> each.getCodeUnits().stream()
                                .flatMap(code -> code.getTryCatchBlocks().stream())
                                .flatMap(block -> block.getCaughtThrowables().stream())
                                .anyMatch(caught -> broad.contains(caught.getName())))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("Batch", "Main", "TaskGroup", "ConvertCommand");
    }

    /** Records that every job compares spell out {@code equals}, since the generated one is slow to start. Those of a comparison have an equality of their own. */
    @Test
    void anEqualsThatIsSpeltOutSeesEveryComponent() {
        List<JavaMethod> speltOut = CLASSES.stream()
                .filter(each -> each.isRecord() && !each.getPackageName().startsWith("dev.knotwork.compare."))
                .map(each -> each.getMethod("equals", Object.class))
                .filter(equals -> !equals.getFieldAccesses().isEmpty())
                .toList();
        assertThat(speltOut)
                .isNotEmpty()
                .allSatisfy(equals -> assertThat(
                                equals.getFieldAccesses().stream().map(JavaFieldAccess::getName))
                        .as(equals.getFullName())
                        .containsAll(Arrays.stream(equals.getOwner().reflect().getRecordComponents())
                                .map(RecordComponent::getName)
                                .toList()));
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
