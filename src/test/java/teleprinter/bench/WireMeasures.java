package teleprinter.bench;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Pty;

/** How many characters a job puts on the wire. At 10 a second, that is what a person waits for. */
final class WireMeasures {
  private static final double TARGET = 1.25;

  private WireMeasures() {}

  static void characters() throws IOException {
    Path folder = Files.createDirectories(LineMeasures.FOLDER.resolve("wire").toAbsolutePath());
    Files.writeString(folder.resolve(".bashrc"), "PS1='$ '\n");
    String command = ": " + "ONE TWO SIX TEN ".repeat(6).substring(0, 91);
    int echo = count(folder, "--bridge shell:", command);
    Figures.judge(
        echo <= TARGET * command.length(),
        "echo of %d keys at bash: %d characters",
        command.length(),
        echo);

    String line =
        "       "
            + "--directory, --dereference-command-line".replaceAll("\\S", "$0\b$0")
            + " "
            + "PATTERN".replaceAll(".", "_\b$0");
    Files.writeString(folder.resolve("bold.txt"), line + "\n");
    int sent = count(folder, "--send bold.txt", "");
    int bridged = count(folder, "--host unix --bridge 'exec:cat bold.txt; sleep 9'", "");
    Figures.judge(
        bridged <= TARGET * sent,
        "a bold and underlined line through a bridge: %d characters; by --send %d",
        bridged,
        sent);
  }

  /** One character is on the wire when the DC3 comes, and no sender can call that back. */
  static void overrun() throws IOException {
    Path folder = Files.createDirectories(LineMeasures.FOLDER.resolve("wire").toAbsolutePath());
    Files.writeString(folder.resolve("long.txt"), "THE QUICK BROWN FOX JUMPS OVER\n".repeat(60));
    FarEnd far = FarEnd.ascii();
    try (Pty port = new Pty(folder.resolve("port"), far);
        Child product =
            Child.shell(folder, "exec $T drive " + port + " --headless --send long.txt")) {
      product.awaitErr("connected");
      int most = 0;
      for (int stop = 0; stop < 20; stop++) {
        Threads.sleep(SECOND + stop * 5 * MILLISECOND);
        int before = far.wire().length;
        far.type("\023");
        Threads.sleep(SECOND);
        most = Math.max(most, far.wire().length - before);
        far.type("\021");
      }
      Figures.judge(
          most <= 1 && far.wire().length > 200,
          "characters sent after DC3 at 110 baud, the most in 20 stops: %d, of %d in all",
          most,
          far.wire().length);
    }
  }

  /** What the keys cause to be sent, or with no keys all that is sent. */
  private static int count(Path folder, String options, String keys) throws IOException {
    FarEnd far = FarEnd.ascii();
    try (Pty port = new Pty(folder.resolve("port"), far);
        Child product =
            Child.shell(
                folder,
                "HOME=$PWD SHELL=/bin/bash exec $T drive "
                    + port
                    + " --headless --speed max "
                    + options)) {
      product.awaitErr("connected");
      Threads.sleep(2 * SECOND);
      int before = keys.isEmpty() ? 0 : far.wire().length;
      for (char key : keys.toCharArray()) {
        far.type(String.valueOf(key));
        Threads.sleep(30 * MILLISECOND);
      }
      Threads.sleep(SECOND);
      return far.wire().length - before;
    }
  }
}
