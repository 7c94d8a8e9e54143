package teleprinter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.File;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teleprinter.system.Threads;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.text.CodeSource;
import teleprinter.text.Transliteration;

class ArchitectureTest {
  /**
   * Each package may use only those in the rows above it. docs/architecture.md has the same table.
   */
  private static final List<String> ROWS =
      List.of(
          "advice",
          "failure",
          "system",
          "ascii",
          "frame",
          "paper text",
          "tape",
          "device",
          "code",
          "machine",
          "line recording",
          "station",
          "export sound",
          "diagnose demo",
          "files",
          "script",
          "session",
          "ui headless",
          "cli");

  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("teleprinter");

  private static List<String> packagesFrom(int row) {
    return ROWS.subList(row, ROWS.size()).stream()
        .flatMap(names -> Stream.of(names.split(" ")))
        .toList();
  }

  @Test
  void everyPackageHasARow() {
    assertThat(PROGRAM.stream().map(type -> type.getPackageName().split("\\.")[1]).distinct())
        .containsExactlyInAnyOrderElementsOf(packagesFrom(0));
  }

  @Test
  void packagesUseOnlyTheRowsAbove() {
    for (int row = 0; row < ROWS.size() - 1; row++) {
      for (String name : ROWS.get(row).split(" ")) {
        String[] forbidden =
            packagesFrom(row).stream()
                .filter(other -> !other.equals(name))
                .map(other -> "teleprinter." + other + "..")
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("teleprinter." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PROGRAM);
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    // These released types cannot leave tape and text, whose other classes use the subpackages.
    DescribedPredicate<JavaClass> releasedValues =
        JavaClass.Predicates.belongToAnyOf(
            Tape.class, TapeSize.class, CodeSource.class, Transliteration.class);
    SlicesRuleDefinition.slices()
        .matching("teleprinter.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), releasedValues)
        .check(PROGRAM);
  }

  @Test
  void theMachineHasNoThreadsClocksFilesOrPorts() {
    noClasses()
        .that()
        .resideInAPackage("teleprinter.machine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io",
            "java.nio..",
            "java.net",
            "java.time",
            "java.util.concurrent..",
            "teleprinter.system")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(PROGRAM);
  }

  @Test
  void everyThreadIsStartedWithAnOwner() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Threads.class)
        .should()
        .callConstructorWhere(
            JavaCall.Predicates.target(
                HasOwner.Predicates.With.owner(JavaClass.Predicates.assignableTo(Thread.class))))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, java.util.Timer.class)
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(ExecutorService.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("javafx.concurrent")
        .orShould()
        .callMethodWhere(
            JavaCall.Predicates.target(
                HasName.Predicates.nameMatching(".*Async|.*(On|or)Timeout|parallel(Stream)?")))
        .check(PROGRAM);
  }

  @Test
  void linesKnowNothingOfPaper() {
    noClasses()
        .that()
        .resideInAPackage("teleprinter.line..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("teleprinter.paper..", "teleprinter.machine..")
        .check(PROGRAM);
  }

  @Test
  void javaFxIsUsedOnlyByItsPublicSide() {
    // That package has no JavaFX, and reaches into jSerialComm so that no other port is opened.
    noClasses()
        .that()
        .resideOutsideOfPackage("teleprinter.line.serial")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.(prism|glass|javafx|scenario|marlin|pisces|openpisces)..")
        .orShould()
        .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name("setAccessible")))
        .check(PROGRAM);
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    Map.of(
            "teleprinter.line.serial",
            "com.fazecast..",
            "teleprinter.ui..",
            "javafx..",
            "teleprinter.cli..",
            "picocli..")
        .forEach(
            (home, library) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(PROGRAM));
    noClasses()
        .that()
        .resideOutsideOfPackages("teleprinter.system", "teleprinter.line.process")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PROGRAM);
  }

  @Test
  void nothingListens() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ServerSocket.class, ServerSocketChannel.class)
        .check(PROGRAM);
  }

  @Test
  void theGaugeUsesNothingElseOfTape() {

    // Constants leave no trace in a class file.
    assertThat(new File("src/main/java/teleprinter/tape/gauge").listFiles())
        .isNotEmpty()
        .allSatisfy(
            source -> assertThat(source).content().doesNotContain("import teleprinter.tape."));
  }

  @Test
  void onlyTheCommandLineNamesItsOptions() throws IOException {
    Path root = Path.of("src/main/java/teleprinter");
    Pattern option = Pattern.compile("\"[^\"\\n]*(--[a-z]| -o |Ctrl-\\\\)");
    try (Stream<Path> files = Files.walk(root)) {
      List<String> naming = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (option.matcher(Files.readString(file)).find()) {
          naming.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
        }
      }
      assertThat(naming)
          .filteredOn(name -> !name.matches("(cli|headless)/.*"))
          .containsExactlyInAnyOrder(
              "advice/OptionWording.java",
              // Options of other programs.
              "line/program/ProcessAddress.java",
              "line/program/LoginAddress.java",
              // It composes the command that suits a terminal.
              "diagnose/Probe.java",
              // It names the option that was wrong.
              "station/Overrides.java",
              // These speak on standard error, when there is no window.
              "ui/Desktop.java");
    }
  }
}
