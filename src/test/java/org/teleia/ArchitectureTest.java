package org.teleia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package imports only from the rows above it. */
    private static final List<List<String>> ROWS = List.of(List.of(".text"), List.of(".io"), List.of(".annotate"),
            List.of(".rules", ".corpus"), List.of(".apply"), List.of(".learn"), List.of(".srx", ".baseline"),
            List.of(".evaluate"), List.of(""), List.of(".cli"));
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.teleia");

    @Test
    void packagesImportOnlyFromAbove() {
        List<String> below = new ArrayList<>(allPackages());
        for (List<String> row : ROWS) {
            for (String name : row) {
                String[] forbidden = below.stream().filter(other -> !other.equals("org.teleia" + name))
                        .toArray(String[]::new);
                noClasses().that().resideInAPackage("org.teleia" + name).should().dependOnClassesThat()
                        .resideInAnyPackage(forbidden).allowEmptyShould(true).check(SOURCE);
            }
            row.forEach(name -> below.remove("org.teleia" + name));
        }
    }

    @Test
    void everyPackageHasARow() {
        classes().should().resideInAnyPackage(allPackages().toArray(String[]::new)).check(SOURCE);
    }

    @Test
    void splittingUsesNeitherTheLearnersLibraryNorRegularExpressions() {
        noClasses().that().resideInAnyPackage("..teleia.text", "..teleia.io", "..teleia.rules", "..teleia.apply",
                "..teleia.srx").should().dependOnClassesThat().resideInAPackage("org.eclipse..").check(SOURCE);
        noClasses().that().resideInAnyPackage("..teleia.text", "..teleia.apply").should().dependOnClassesThat()
                .resideInAPackage("java.util.regex").check(SOURCE);
    }

    @Test
    void onlyTheCommandUsesTheOptionalLibraries() {
        noClasses().that().resideOutsideOfPackage("org.teleia.cli").should().dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.fasterxml..", "me.tongfei..").check(SOURCE);
    }

    private static List<String> allPackages() {
        return ROWS.stream().flatMap(List::stream).map(name -> "org.teleia" + name).toList();
    }
}
