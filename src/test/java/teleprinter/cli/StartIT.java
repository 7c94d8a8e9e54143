package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;

/** The launcher's archive of classes, the help, and doubtful encodings. */
class StartIT extends ProductTest {
  private static final String LOG = "TELEPRINTER_JAVA_OPTIONS=-Xlog:class+load ";
  private static final String SHARED = "teleprinter.cli.Main source: shared objects file";

  @Test
  void theBuildsArchiveIsUsed() {
    assertThat(shell(LOG + "$T --version").exits(0).out()).contains(SHARED);
  }

  @Test
  void aCopyMakesItsOwnAndADamagedOrUnwritableOneCostsNothing() {
    shell("cp -r '" + Child.APP + "' app").exits(0);
    String run = "XDG_CACHE_HOME=$PWD/cache app/bin/teleprinter --version";
    assertThat(shell(run + " 2>&1").exits(0).out()).matches("teleprinter \\S+\n");
    Eventually.holds(
        () ->
            assertThat(folder.resolve("cache/teleprinter"))
                .isDirectoryContaining("glob:**.jsa.for"));
    assertThat(shell("sleep 0.2; " + LOG + run).exits(0).out()).contains(SHARED);
    shell(
            "for a in cache/teleprinter/*.jsa; do chmod u+w $a; echo spoilt >$a; mkdir $a.making;"
                + " done")
        .exits(0);
    assertThat(shell(LOG + run).exits(0).out())
        .contains("java.lang.Object source: shared objects file")
        .doesNotContain(SHARED);
    assertThat(shell("XDG_CACHE_HOME=/proc/none app/bin/teleprinter --version 2>&1").exits(0).out())
        .matches("teleprinter \\S+\n");
  }

  @Test
  void theOptionsOfConnectAreInGroups() {
    assertThat(start("connect --help").exits(0).out())
        .containsSubsequence(
            "its line:",
            "--baud",
            "Sending text:",
            "--prompt",
            "Paper tape:",
            "--reader-at",
            "Running:",
            "--headless");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Тест телетайпа,true",
    "windows-1250,Mały żółw,true",
    "IBM850,Müller wählt früh,true",
    "windows-1252,Größe – l’été coûte 5 € (20 m³),false"
  })
  void aDoubtfulCodePageIsNamed(String encoding, String text, boolean doubtful) throws IOException {
    write("a.txt", text.getBytes(encoding));
    write("a.toml", ("title = \"" + text + "\"").getBytes(encoding));
    Child print = start("print a.txt");
    print.exitCode();
    assertThat(print.err().contains("--encoding")).isEqualTo(doubtful);
    assertThat(start("devices a.toml").exits(0).err().contains("Save it as UTF-8"))
        .isEqualTo(doubtful);
  }
}
