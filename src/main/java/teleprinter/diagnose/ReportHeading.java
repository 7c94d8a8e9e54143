package teleprinter.diagnose;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import teleprinter.failure.Words;
import teleprinter.line.LineAddress;
import teleprinter.system.Launcher;

/**
 * What a stranger needs to know of a test.
 *
 * @param adapter its chip and serial number; empty if they are not known
 * @param time when the test began, in ISO 8601
 */
public record ReportHeading(
    String port, String adapter, String version, String time, String command) {
  /** For a test that begins now. */
  public static ReportHeading of(LineAddress line, String command) {
    return new ReportHeading(
        line.name(),
        line.adapter(),
        Launcher.version(),
        OffsetDateTime.now(ZoneId.systemDefault())
            .truncatedTo(ChronoUnit.SECONDS)
            .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
        command);
  }

  List<String> lines() {
    return Stream.of(
            "Port: " + port,
            "Adapter: " + (adapter.isEmpty() ? "not known" : adapter),
            "Version: teleprinter "
                + version
                + ", on "
                + System.getProperty("os.name")
                + " "
                + System.getProperty("os.version"),
            "Time: " + time,
            "Command: " + command)
        .map(Words::inert)
        .toList();
  }
}
