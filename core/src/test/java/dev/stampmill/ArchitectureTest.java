package dev.stampmill;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String INTERNAL = "dev.stampmill.internal";

  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".zone",
              ".options",
              ".chronology",
              ".names",
              ".program",
              ".syntax",
              ".print",
              ".scan",
              ".resolve",
              ".fast",
              ".auto",
              ".engine",
              ".infer",
              ".calendar")
          .map(name -> INTERNAL + name)
          .toList();

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.stampmill");

  @Test
  void everyInternalPackageHasAPlaceInTheOrder() {
    assertThat(CORE.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> name.startsWith(INTERNAL))
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void dataMovesOneWay() {
    for (int i = 1; i < ORDER.size(); i++) {
      forbid(ORDER.get(i - 1), ORDER.subList(i, ORDER.size()).toArray(String[]::new));
    }
  }

  /**
   * The package {@code dev.stampmill} has two layers: the entry points on top of everything, and
   * below the engine the types that it takes and gives, such as {@code ErrorCode}.
   */
  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.stampmill.(**)").should().beFreeOfCycles().check(CORE);
    noClasses()
        .that()
        .resideInAnyPackage(INTERNAL + "..", "dev.stampmill.support")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            DateTimePattern.class,
            DateTimeParser.class,
            DateTimePrinter.class,
            PatternInference.class)
        .check(CORE);
  }

  @Test
  void readingAndPrintingKnowProgramsButNoSyntax() {
    for (String step : List.of(".print", ".scan", ".resolve", ".fast")) {
      forbid(INTERNAL + step, INTERNAL + ".syntax");
    }
  }

  @Test
  void theCoreNeedsOnlyTheJdk() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.stampmill..", "java..", "jdk.incubator.vector", "org.jspecify.annotations")
        .check(CORE);
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CORE);
  }
}
