package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Resources;
import teleprinter.testing.Child;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Tools;

/** What differs on users' systems, as far as Linux can be made to differ. */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.WINDOWS_ON_DISPLAY)
class OtherSystemsIT extends ProductTest {
  private static String display() {
    Tools.need(System.getenv("TELEPRINTER_TEST_DISPLAY") != null, "a display for tests");
    return "DISPLAY=" + System.getenv("DISPLAY") + " ";
  }

  @ParameterizedTest
  @ValueSource(strings = {"my cache", "José #2 100%"})
  void theFontsLoadFromAnyFolderWhereTheSystemLacksThem(String cache) throws IOException {
    Files.createDirectory(folder.resolve("fonts"));
    write(
        "fonts/a.ttf",
        Resources.read("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    write(
        "fonts.conf",
        "<fontconfig><dir>%1$s/fonts</dir><cachedir>%1$s/fc</cachedir></fontconfig>"
            .formatted(folder));
    write(
        "run.sh",
        display()
            + "LC_ALL=C.UTF-8 FONTCONFIG_FILE=$PWD/fonts.conf XDG_CACHE_HOME=\"$PWD/"
            + cache
            + "\" java -cp '"
            + FontReport.class.getProtectionDomain().getCodeSource().getLocation().getPath()
            + ":"
            + Child.APP
            + "/lib/teleprinter.jar' "
            + FontReport.class.getName()
            + " $1");
    assertThat(shell("sh run.sh").awaitOut(",").out()).doesNotContain("DejaVu");
    shell("sh run.sh load").awaitOut("DejaVu Sans Mono,DejaVu Sans\n");
  }

  @Test
  void aLibraryThatWillNotLoadIsReportedAsThat() throws IOException {
    write("libXtst.so.6", "no library");
    assertThat(shell(display() + "LD_LIBRARY_PATH=$PWD $T demo").exits(2).err())
        .contains("would not load", "libXtst")
        .doesNotContain("no display");
  }

  @Test
  void aPictureNeedsNoDisplay() throws IOException {
    write("a.txt", "A");
    shell("DISPLAY=:9871 $T print a.txt -o a.png").exits(0);
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(1020);
  }
}
