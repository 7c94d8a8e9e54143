package teleprinter.ui;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import teleprinter.failure.BadInput;
import teleprinter.machine.Notice;
import teleprinter.system.Os;
import teleprinter.ui.live.SessionControl;

/** Opens the installed manual in the desktop's browser. */
final class Manual {
  /** From the jar's folder: in an archive or a build, in a Debian package, and in a bundle. */
  private static final List<String> PLACES =
      List.of("../manual", "../../../share/doc/teleprinter/manual", "manual");

  private static final int PATIENCE_SECONDS = 5;

  private Manual() {}

  static void open(SessionControl control) {
    control.inBackground(
        () -> show(find()),
        page -> control.tell(Notice.info("The manual starts at " + page + ".")));
  }

  private static Path find() {
    Path jar;
    try {
      jar = Path.of(Manual.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return PLACES.stream()
        .map(place -> jar.resolveSibling(place).resolve("index.html").normalize())
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "the manual is not beside " + jar + ". Install the whole package again."));
  }

  private static Path show(Path page) {
    List<String> command =
        switch (Os.CURRENT) {
          case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", page.toString());
          case MAC -> List.of("open", page.toString());
          default -> List.of("xdg-open", page.toString());
        };
    BadInput failure =
        new BadInput("this desktop would not open the manual. Open " + page + " in a web browser.");
    try {
      Process viewer =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      // A viewer that is still running is assumed to be showing the page.
      if (viewer.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && viewer.exitValue() != 0) {
        throw failure;
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
      throw failure;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return page;
  }
}
