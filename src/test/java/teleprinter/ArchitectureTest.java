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
import teleprinter.machine.Counters;
import teleprinter.machine.Effects;
import teleprinter.machine.Equipment;
import teleprinter.machine.Inlet;
import teleprinter.machine.JobResult;
import teleprinter.machine.Medium;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Outlet;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.system.Threads;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.text.CodeSource;
import teleprinter.text.Transliteration;

class ArchitectureTest {
  /**
   * Each package may use only those in the rows above it. docs/developing/architecture.md has the
   * same table.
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

  private static final JavaClasses PRODUCT =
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
    assertThat(PRODUCT.stream().map(type -> type.getPackageName().split("\\.")[1]).distinct())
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
            .check(PRODUCT);
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    // Released types cannot move below the subpackages that use them.
    DescribedPredicate<JavaClass> releasedValues =
        JavaClass.Predicates.belongToAnyOf(
            Tape.class,
            TapeSize.class,
            CodeSource.class,
            Transliteration.class,
            Counters.class,
            Effects.class,
            Equipment.class,
            Inlet.class,
            JobResult.class,
            Medium.class,
            Motion.class,
            Notice.class,
            Outlet.class,
            Pacing.class,
            Speed.class,
            Status.class,
            Transfer.class);
    SlicesRuleDefinition.slices()
        .matching("teleprinter.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), releasedValues)
        .check(PRODUCT);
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
        .check(PRODUCT);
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
        .check(PRODUCT);
  }

  @Test
  void linesKnowNothingOfPaper() {
    noClasses()
        .that()
        .resideInAPackage("teleprinter.line..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("teleprinter.paper..", "teleprinter.machine..")
        .check(PRODUCT);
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
        .check(PRODUCT);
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
                    .check(PRODUCT));
    noClasses()
        .that()
        .resideOutsideOfPackages("teleprinter.system", "teleprinter.line.process")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void nothingListens() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ServerSocket.class, ServerSocketChannel.class)
        .check(PRODUCT);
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
              "line/process/ProcessAddress.java",
              "line/process/LoginAddress.java",
              // It composes the command that suits a terminal.
              "diagnose/Probe.java",
              // It names the option that was wrong.
              "station/Overrides.java",
              // These speak on standard error, when there is no window.
              "ui/Desktop.java");
    }
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "teleprinter.ascii",
            "teleprinter.device",
            "teleprinter.failure",
            "teleprinter.frame",
            "teleprinter.machine",
            "teleprinter.paper",
            "teleprinter.tape",
            "teleprinter.text")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(
            "javafx..",
            "com.fazecast..",
            "picocli..",
            "com.google.gson..",
            "org.apache.pdfbox..",
            "com.sun.jna..")
        .check(PRODUCT);
  }
}
