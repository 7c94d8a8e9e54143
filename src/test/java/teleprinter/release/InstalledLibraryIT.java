package teleprinter.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Tools;

/** The manual's example, built by a project of its own against what {@code mvn install} gives. */
class InstalledLibraryIT extends ProductTest {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>example</artifactId>
        <version>1</version>
        <dependencies>%s</dependencies>
      </project>
      """;

  /**
   * The user's own repository, less this product, so that nothing is fetched twice or left there.
   */
  private Path borrowRepository() throws IOException {
    Path own = Files.createDirectory(folder.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("maven.repository")))) {
      for (Path group : groups.filter(each -> !each.endsWith("teleprinter")).toList()) {
        Path link = Files.createSymbolicLink(own.resolve(group.getFileName()), group);
        owned(() -> Files.delete(link));
      }
    }
    return own;
  }

  private static String block(String kind) throws IOException {
    return Pattern.compile("(?ms)^```" + kind + "\\n(.*?)^```")
        .matcher(Files.readString(Path.of("docs/library.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void theExampleRunsOnAFewJars() throws IOException {
    Path repository = borrowRepository();
    String maven =
        "MAVEN_OPTS=-XX:TieredStopAtLevel=1 "
            + Tools.path("mvn")
            + " -B -q -Dmaven.repo.local="
            + repository;
    shell(
            "mkdir source && (cd '"
                + Path.of("").toAbsolutePath()
                + "' && cp -r pom.xml README.md devices docs firmware-notes src \"$OLDPWD/source\")"
                + " && cd source && "
                + maven
                + " install -Dquick -Dno-archive -Dno-class-data")
        .exits(0);
    assertThat(
            shell("for jar in repository/teleprinter/*/*/*-*-*.jar; do jar tf $jar; done")
                .exits(0)
                .out())
        .contains("machine/Machine.java", "machine/Machine.html")
        .doesNotContain("MainWindow.html");

    write("pom.xml", POM.formatted(block("xml")));
    write("Example.java", block("java"));
    shell(
            maven
                + " org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath"
                + " -Dmdep.outputFile=jars")
        .exits(0);
    assertThat(text("jars").split(":"))
        .hasSizeLessThan(8)
        .noneMatch(jar -> jar.matches(".*(javafx|jSerialComm|picocli).*"));
    assertThat(shell("java -cp \"$(cat jars)\" Example.java").exits(0).out())
        .isEqualTo(block("text"));
  }
}
