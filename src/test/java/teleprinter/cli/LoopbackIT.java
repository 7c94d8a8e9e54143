package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Tools;

/** The long test, and the test of a cable. */
class LoopbackIT extends ProductTest {
  private Child cable(String oneWayOnly) {
    Child socat =
        shell("exec " + Tools.path("socat") + oneWayOnly + " PTY,rawer,link=a PTY,rawer,link=b");
    Eventually.holds(() -> assertThat(folder.resolve("b")).exists());
    return socat;
  }

  @Test
  void aCableIsTestedBothWaysAndReportedOnOnePage() {
    cable("");
    JsonObject report = json("loopback a --to b --count 5000 -o report.pdf", 0);
    assertThat(report.get("sent").getAsLong()).isEqualTo(10_000);
    assertThat(report.get("trials").toString()).contains("a to b", "b to a");
    String page = folder.resolve("report.pdf").toString();
    assertThat(Tools.output("pdfinfo", page)).containsPattern("Pages: +1\n");
    assertThat(Tools.output("pdftotext", page, "-"))
        .startsWith("PASS")
        .contains("Port: a and b", "below 1 in 3,338", "Errors")
        .doesNotContain("Characters received");
    assertThat(start("loopback a --to b -o report.pdf").exits(2).err()).contains("--force");
  }

  @Test
  void theDirectionThatFailsIsNamed() {
    cable(" -u");
    assertThat(start("loopback a --to b").exits(1).out())
        .contains("FAIL (no-echo at 110 baud, 7E2, b to a)", "null modem");
  }

  @Test
  void aSignalGivesTheReportSoFarInASmallHeap() {
    Child test =
        shell("TELEPRINTER_JAVA_OPTIONS=-Xmx48m exec $T loopback loop:// --duration 9999 -o r.svg");
    assertThat(test.awaitErr("%").signal("TERM").exits(130).out())
        .contains("Cut short", "Round trip", "PASS");
    assertThat(folder.resolve("r.svg")).isNotEmptyFile();
  }

  @Test
  void aLineThatGoesIsNoPass() {
    Child cable = cable("");
    Child test = start("loopback a --to b --duration 9999").awaitErr("%");
    cable.close();
    assertThat(test.exits(3).out()).contains("Cut short").doesNotContain("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "--count 0,above 0",
    "--count 9 --full,in turn",
    "--to loop://,same line",
    "-o r.doc,must end in"
  })
  void whatCannotBeDoneIsRefused(String options, String reason) {
    assertThat(start("loopback loop:// " + options).exits(2).err()).contains(reason);
  }

  @Test
  void aSavedReportTellsAStrangerWhatWasTestedAndWhatWentWrong() throws IOException {
    Tools.path("socat");
    write("adapter", "exec stdbuf -o0 tr -d '\\021\\023'");
    shell("exec socat PTY,rawer,link=a 'EXEC:sh adapter'");
    Eventually.holds(() -> assertThat(folder.resolve("a")).exists());
    JsonObject report = json("loopback a -o r.txt", 1);

    assertThat(report.get("lost_values")).hasToString("[17,19]");
    assertThat(report.get("command").getAsString())
        .isEqualTo("teleprinter loopback a -o r.txt --json");
    assertThat(OffsetDateTime.parse(report.get("time").getAsString()).getYear())
        .isGreaterThan(2000);
    assertThat(text("r.txt"))
        .startsWith("FAIL (lost-characters)")
        .contains(
            "11 (DC1)",
            "Port: a\n",
            "Version: teleprinter " + report.get("version").getAsString(),
            "At character 13: sent 13, received nothing");
    assertThat(text("r.txt").lines()).allMatch(line -> line.length() <= 76);
  }

  @Test
  void aDeadPortStillGivesAnObjectAndTheHelpOffersNoShell() {
    JsonObject report = json("loopback ./gone", 3);
    assertThat(report.get("verdict").getAsString()).isEqualTo("unfinished");
    assertThat(report.get("port").getAsString()).isEqualTo("./gone");
    assertThat(start("loopback --help").exits(0).out()).doesNotContain("shell:", "login:", "ssh:");
  }
}
