package harvestfit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import harvestfit.assessment.stock.Families;
import harvestfit.result.FamilyKind;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** Every package, each using only those before it. The families stand beside one another. */
    private static final List<String> LAYERS = List.of(
            "text",
            "data",
            "data.source",
            "data.table",
            "formula",
            "model",
            "model.curve",
            "model.formula",
            "fit",
            "forecast",
            "dynamics",
            "management",
            "advice",
            "advice.constraint",
            "advice.rule",
            "config",
            "result",
            "family",
            "family.*",
            "assessment.stock",
            "assessment.step",
            "assessment.adviser",
            "assessment",
            "report.chart",
            "report.text",
            "report.page",
            "report.files",
            "api",
            "web",
            "cli");

    private static final Pattern FAMILY_WORD = Pattern.compile(
            "(?<![a-zA-Z])herd|Herd|HERD|(?i:salmon|stock_?recruit|production(family|model)|(harvest|gear|recruit)family)");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("harvestfit");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES).allSatisfy(type -> {
            assertThat(layer(type)).as(type.getName()).isNotNegative();
            assertThat(type.getDirectDependenciesFromSelf())
                    .allMatch(use -> layer(use.getTargetClass().getBaseComponentType()) <= layer(type));
        });
    }

    private static int layer(JavaClass type) {
        return LAYERS.stream()
                .map(name -> "harvestfit." + name)
                .toList()
                .indexOf(type.getPackageName().replaceFirst("family\\..*", "family.*"));
    }

    /** The API only passes a program's Tablesaw table on. */
    @ParameterizedTest
    @CsvSource({
        "[data|api], tech.tablesaw..",
        "data.source, org.apache.poi.hssf..",
        "report.files, org.apache.poi.xwpf..",
        "web, com.sun.net.httpserver..",
        "forecast, smile..",
        "cli, picocli..",
        "fit, org.apache.commons.math3.fitting.."
    })
    void eachLibraryHasOneUser(String user, String library) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("harvestfit." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void modelsTouchNoFiles() {
        forbid("harvestfit.model..", "java.nio.file..", "java.io..");
        forbid("harvestfit.family..", "java.nio.file..", "java.io..");
    }

    @Test
    void aFormulaReachesNoFileClassOrNetwork() {
        for (String part : List.of("harvestfit.formula..", "harvestfit.model.formula..")) {
            forbid(part, "java.nio..", "java.io..", "java.net..", "java.lang.reflect..", "javax..");
        }
    }

    @Test
    void onlyItsRegistrationNamesAFamilyFromOutsideItsPackage() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> {
                            String target =
                                    use.getTargetClass().getBaseComponentType().getPackageName();
                            return target.startsWith("harvestfit.family.")
                                    && !target.equals(use.getOriginClass().getPackageName());
                        }))
                .isNotEmpty()
                .allMatch(use -> use.getOriginClass().getSimpleName().equals("Families")
                        && use.getDescription().contains(".REGISTRATION>"));
    }

    /** The packages that every family shares. The records of a result and the report's wording may name what only one family reports. */
    private static Stream<JavaClass> shared() {
        return CLASSES.stream()
                .filter(type -> !type.getPackageName().matches("harvestfit\\.(family\\..*|result|report\\..*|api)"))
                .filter(type -> !type.getName().startsWith(Families.class.getName()));
    }

    @Test
    void noSharedClassOrMemberIsNamedAfterAFamilyOrUsesATypeThatIs() {
        Stream<String> names = shared().flatMap(type -> Stream.of(
                        Stream.of(type.getName()),
                        type.getMembers().stream().map(JavaMember::getFullName),
                        type.getDirectDependenciesFromSelf().stream()
                                .map(use -> use.getTargetClass().getName()))
                .flatMap(Function.identity()));
        assertThat(names.distinct().toList()).isNotEmpty().noneMatch(FAMILY_WORD.asPredicate());
    }

    /** A name in a string would escape the test above. Only the reader of old results must know the names that they used. */
    @Test
    void noCodeOutsideAFamilyComparesWithItsName() throws IOException {
        Pattern comparison = Pattern.compile(
                "(equals\\(|matches\\(|case )\"(herd|salmon|production|stock-recruit|harvest|gears|age-structured)\"");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> comparison.matcher(Tool.read(file)).find())
                            .map(file -> file.getFileName().toString()))
                    .containsExactly("FirstRelease.java");
        }
    }

    @Test
    void onlyTheLanguageAndOneMessageAreGivenTheNameOfAStocksFamily() {
        assertThat(CLASSES.get(FamilyKind.class).getMethod("family").getCallsOfSelf())
                .extracting(call -> call.getOriginOwner().getSimpleName())
                .containsOnly("Words", "Adviser");
    }

    @Test
    void theApiShowsNoInternalType() {
        Stream<String> signatures = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("harvestfit.api"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Stream.of(
                                Arrays.stream(type.getMethods()).map(Method::toGenericString),
                                Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                                Arrays.stream(type.getFields()).map(Field::toGenericString),
                                Arrays.stream(type.getInterfaces()).map(Class::getName),
                                Stream.ofNullable(type.getSuperclass()).map(Class::getName))
                        .flatMap(Function.identity()));
        assertThat(signatures.toList())
                .isNotEmpty()
                .noneMatch(signature -> signature.replace("harvestfit.api.", "").contains("harvestfit."));
    }

    /** So whatever the command line and the page can work out or write, a program can too. */
    @Test
    void theCommandLineAndThePageRunOnlyThroughTheApi() {
        Pattern work = Pattern.compile(
                "harvestfit\\.(assessment\\.(Assessment\\.(?!version)|ConfigDraft|step\\.|adviser\\.Adviser)"
                        + "|report\\.files\\.(OutputFolder|ManyStocks|StoredResult|ReportFiles\\.write)).*");
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().matches("harvestfit\\.(cli|web)"))
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .map(access -> access.getTarget().getFullName())
                        .toList())
                .anyMatch(name -> name.startsWith("harvestfit.api.Harvestfit.writeReport"))
                .noneMatch(work.asMatchPredicate());
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(
                                access -> access.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java\\.lang\\.(System\\.(out|err|exit)|Runtime\\.(exit|halt)).*|.*printStackTrace\\(\\)"))
                        .map(access -> access.getOriginOwner().getPackageName()))
                .containsOnly("harvestfit.cli");
    }

    private static void forbid(String from, String... targets) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(CLASSES);
    }
}
