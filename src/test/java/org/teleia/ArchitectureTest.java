package org.teleia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package imports only from the rows above it. */
    private static final List<List<String>> ROWS = List.of(List.of(".text"), List.of(".io"),
            List.of(".annotate", ".records"), List.of(".rules", ".corpus"), List.of(".apply", ".identify"),
            List.of(".split"), List.of(".markup"), List.of(".count", ".output"), List.of(".select"),
            List.of(".srx", ".baseline", ".tokens", ".teach"), List.of(".evaluate", ".explain"), List.of(""),
            List.of(".cli", ".langchain4j", ".springai", ".opennlp"));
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
    void everyPackageSaysWhatItIsFor() {
        assertThat(allPackages()).allSatisfy(name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java")).exists());
    }

    @Test
    void everyPackageHasARow() {
        classes().should().resideInAnyPackage(allPackages().toArray(String[]::new)).check(SOURCE);
    }

    @Test
    void splittingUsesNeitherTheLearnersLibraryNorRegularExpressions() {
        noClasses().that().resideInAnyPackage("..teleia.text", "..teleia.io", "..teleia.annotate", "..teleia.rules",
                "..teleia.apply", "..teleia.split", "..teleia.records", "..teleia.output", "..teleia.srx",
                "..teleia.markup", "..teleia.identify")
                .should().dependOnClassesThat().resideInAPackage("org.eclipse..").check(SOURCE);
        noClasses().that().resideInAnyPackage("..teleia.text", "..teleia.annotate", "..teleia.apply", "..teleia.split")
                .should().dependOnClassesThat().resideInAPackage("java.util.regex").check(SOURCE);
    }

    @Test
    void onlyTheCommandUsesTheOptionalLibraries() {
        noClasses().that().resideOutsideOfPackage("org.teleia.cli").should().dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..", "org.jline..", "com.sun.net..").check(SOURCE);
    }

    @Test
    void anAdapterAloneKnowsItsFrameworkAndUsesOnlyTheApi() {
        Map.of("langchain4j", "dev.langchain4j..", "springai", "org.springframework..", "opennlp", "opennlp..")
                .forEach((adapter, framework) -> {
                    noClasses().that().resideOutsideOfPackage("org.teleia." + adapter).should().dependOnClassesThat()
                            .resideInAPackage(framework).check(SOURCE);
                    classes().that().resideInAPackage("org.teleia." + adapter).should().onlyDependOnClassesThat()
                            .resideInAnyPackage("org.teleia", "org.teleia." + adapter, "java..", "org.jspecify..",
                            framework).check(SOURCE);
                });
    }

    @Test
    void theMainRoadPassesThroughNoSideRoom() throws IOException, InterruptedException {
        assertThat(classesLoadedBy("split", "--lang", "en", "--abbreviations", "corpora/de/words.txt",
                "corpora/en/sample.txt"))
                .contains("org.teleia.apply.Applier").doesNotContain("org.teleia.srx", "org.teleia.select",
                        "org.teleia.count", "org.teleia.tokens", "org.eclipse", "org.commonmark", "org.jsoup");
        assertThat(classesLoadedBy("learn", "corpora/en/sample.txt", "--base", "und", "-o", "-"))
                .contains("org.teleia.select.NetGain")
                .doesNotContain("org.teleia.srx", "org.teleia.baseline", "org.teleia.tokens", "org.teleia.evaluate",
                "org.teleia.teach");
    }

    private static String classesLoadedBy(String... arguments) throws IOException, InterruptedException {
        Process java = new ProcessBuilder(Stream.concat(Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-verbose:class", "-cp",
                System.getProperty("java.class.path"), "org.teleia.cli.Main"), Stream.of(arguments)).toList())
                .redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).isZero();
        return output.lines().filter(line -> line.contains("[class,load]")
                && line.matches(".* org\\.(teleia|eclipse|commonmark|jsoup).*"))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> allPackages() {
        return ROWS.stream().flatMap(List::stream).map(name -> "org.teleia" + name).toList();
    }
}
