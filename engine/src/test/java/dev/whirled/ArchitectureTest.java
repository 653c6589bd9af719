package dev.whirled;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those of earlier layers only. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("platform"),
            List.of("text"),
            List.of("screen"),
            List.of("emulator", "font", "export"),
            List.of("template"),
            List.of("widget", "diagram"),
            List.of("animation"),
            List.of("player"),
            List.of("snapshot"),
            List.of("cli"));

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.whirled");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "dev.whirled." + name + "..").toArray(String[]::new);
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    @Test
    void packagesDependOneWay() {
        classes()
                .should()
                .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
                .check(ENGINE);
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            for (String name : LAYERS.get(layer)) {
                String[] above = packages(
                        LAYERS.stream().skip(layer).flatMap(List::stream).filter(other -> !other.equals(name)));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(above)
                        .check(ENGINE);
            }
        }
    }

    @Test
    void internalTypesStayOutOfTheApi() {
        ArchRuleDefinition.codeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat(DescribedPredicate.describe("are visible", ArchitectureTest::isVisible))
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("..internal..")
                .should(ArchCondition.from(DescribedPredicate.<JavaCodeUnit>describe(
                        "mention public types only",
                        unit -> unit.getAllInvolvedRawTypes().stream()
                                .allMatch(type -> !type.getPackageName().contains(".internal")
                                        && (!ENGINE.contain(type.getName())
                                                || type.getModifiers().contains(JavaModifier.PUBLIC))))))
                .check(ENGINE);
    }

    @Test
    void optionalLibrariesStayWhereTheyAreNeeded() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.whirled.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.fasterxml..", "org.apache..", "java.awt..")
                .check(ENGINE);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.whirled.player..")
                .and()
                .haveNameNotMatching("dev\\.whirled\\.platform\\.internal\\.WindowsConsole(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jline..")
                .check(ENGINE);
    }

    /** Its link to the child JVM, on loopback, is the only socket. */
    @Test
    void onlyTheWatchUsesTheDebugger() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.whirled.cli.internal.watch.debugger")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jdi..")
                .check(ENGINE);
    }

    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net\\.(http\\..*|.*Socket.*|(Http)?URLConnection|Inet.*)|nio\\.channels\\..*(Socket|Datagram).*)")
                .check(ENGINE);
    }
}
