package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import teleprinter.system.Os;
import teleprinter.system.Resources;

/**
 * Run by the build: writes the man page, the HTML manual, the shell completion, the icon for
 * Windows, and the notes of the Debian package.
 */
final class PackageExtras {
  private PackageExtras() {}

  /** The arguments are the folder to write in, and the version. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    CommandLine root = RootCommand.commandLine("--help");
    Files.writeString(
        folder.resolve("teleprinter.bash"),
        AutoComplete.bash("teleprinter", root).replaceFirst("^#!.*\n", ""));
    StringBuilder page =
        new StringBuilder(
"""
.TH TELEPRINTER 1
.SH NAME
teleprinter \\- a Model 33-style teleprinter on a serial line
""");
    describe(root.getCommandSpec(), page);
    Files.writeString(folder.resolve("teleprinter.1"), page);
    HtmlManual.write(folder.resolve("manual"));
    Files.write(
        folder.resolve("teleprinter.ico"), windowsIcon(Resources.read("/teleprinter/ui/icon.png")));
    if (Os.CURRENT == Os.LINUX) {
      writeForDebian(page.toString(), arguments[1], folder);
    }
  }

  /** An .ico file may hold a PNG as it is, after a header and one entry of a directory. */
  private static byte[] windowsIcon(byte[] png) {
    int width = ByteBuffer.wrap(png).getInt(16);
    int height = ByteBuffer.wrap(png).getInt(20);
    int headerSize = 22;
    ByteBuffer icon = ByteBuffer.allocate(headerSize + png.length).order(ByteOrder.LITTLE_ENDIAN);
    // The file is an icon, with one picture.
    icon.putShort((short) 0).putShort((short) 1).putShort((short) 1);
    // The picture has no palette, one plane and 32 bits for each pixel.
    icon.put((byte) width)
        .put((byte) height)
        .putShort((short) 0)
        .putShort((short) 1)
        .putShort((short) 32);
    return icon.putInt(png.length).putInt(headerSize).put(png).array();
  }

  private static void writeForDebian(String page, String version, Path folder) throws IOException {
    compress(page, folder.resolve("teleprinter.1.gz"));
    compress(
        """
        teleprinter (%1$s) unstable; urgency=medium

          * Version %1$s.

         -- The teleprinter project <>  %2$s
        """
            .formatted(
                version,
                OffsetDateTime.now(ZoneOffset.UTC)
                    .format(DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US))),
        folder.resolve("changelog.gz"));
  }

  /** As {@code gzip -9n} does, which Debian asks for. */
  private static void compress(String text, Path file) throws IOException {
    Process gzip = new ProcessBuilder("gzip", "-9n").redirectOutput(file.toFile()).start();
    try (OutputStream in = gzip.getOutputStream()) {
      in.write(text.getBytes(UTF_8));
    }
    if (gzip.onExit().join().exitValue() != 0) {
      throw new IOException("gzip could not write " + file);
    }
  }

  private static void describe(CommandSpec command, StringBuilder page) {
    page.append(".SH ")
        .append(
            command.parent() == null
                ? "DESCRIPTION"
                : command.qualifiedName().toUpperCase(Locale.ROOT))
        .append('\n');
    page.append(roff(String.join(" ", command.usageMessage().description())));
    for (ArgSpec argument : command.args()) {
      if (argument.inherited()) {
        continue;
      }
      String label =
          argument instanceof OptionSpec option
              ? String.join(", ", option.names())
                  + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
              : argument.paramLabel();
      page.append(".TP\n.B ")
          .append(roff(label))
          .append(roff(String.join(" ", argument.description())));
    }
    page.append(".PP\nExamples:\n.nf\n");
    for (String example : command.usageMessage().footer()) {
      page.append(roff(example));
    }
    page.append(".fi\n");
    command.subcommands().values().forEach(inner -> describe(inner.getCommandSpec(), page));
  }

  private static String roff(String text) {
    return "\\&"
        + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("`", "\\(ga")
        + "\n";
  }
}
