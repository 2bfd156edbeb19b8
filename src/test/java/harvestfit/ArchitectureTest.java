package harvestfit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import harvestfit.api.Findings;
import harvestfit.api.Harvestfit;
import harvestfit.api.HarvestfitException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** Every package, each using only those before it. The families stand beside one another. */
    private static final List<String> LAYERS = List.of(
            "data",
            "data.source",
            "data.table",
            "text",
            "model",
            "model.curve",
            "fit",
            "forecast",
            "dynamics",
            "management",
            "advice",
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

    @ParameterizedTest
    @CsvSource({
        "data, tech.tablesaw..",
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

    @Test
    void onlyFamiliesAndTheReportsWordingTellOneKindOfFamilyFromAnother() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("harvestfit.family.*..", "harvestfit.report..")
                .and()
                .doNotHaveSimpleName("FamilyKind")
                .should()
                .accessClassesThat()
                .haveSimpleName("FamilyKind")
                .check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(Stream.of(
                                Harvestfit.class,
                                Findings.class,
                                Findings.Estimate.class,
                                Findings.Advice.class,
                                Findings.StockStatus.class,
                                Findings.CountedHerd.class,
                                HarvestfitException.class)
                        .flatMap(type -> Arrays.stream(type.getMethods()))
                        .map(method -> method.toGenericString().replace("harvestfit.api.", "")))
                .noneMatch(signature -> signature.contains("harvestfit."));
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
