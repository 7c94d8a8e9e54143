package teleprinter.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import teleprinter.tape.Tape;

/** A program of our own for the PDP-8, and SIMH to run it. */
public final class Pdp8 {
  public static final String GREETING = "TAPE OK";
  public static final int WORDS = 26;

  /**
   * Its last two words make the RIM loader jump to it. 1512 and 1500 put CR LF and CR NUL on the
   * tape.
   */
  private static final String SOURCE =
      """
      *200
      START,  CLA CLL
              TAD FIRST
              DCA 10
      NEXT,   TAD I 10
              SNA
      IDLE,   JMP IDLE
              TLS
              TSF
              JMP .-1
              CLA
              JMP NEXT
      FIRST,  TEXT0-1
      TEXT0,  "T;"A;"P;"E;240;"O;"K;215;212;0
              1512
              1500
      *7777
              START
      *7775
              5777
      $
      """;

  private static final String RIM_LOADER =
      "6032 6031 5357 6036 7106 7006 7510 5357 7006 6031 5367 6034 7420 3776 3376 5356 0000";

  private Pdp8() {}

  /** Makes program.rim or program.bin in a folder. */
  public static Tape assemble(Path folder, String format) throws IOException {
    palbart(folder, format.equals("rim") ? " -r " : " ", "program.pal", SOURCE);
    return Tape.read(folder.resolve("program." + format));
  }

  /** Makes NAME.rim in a folder. */
  public static void assembleRim(Path folder, String name, String source) throws IOException {
    palbart(folder, " -r ", name + ".pal", source);
  }

  private static void palbart(Path folder, String options, String file, String source)
      throws IOException {
    Files.writeString(folder.resolve(file), source.replaceAll(" {2,}", "\t"));
    try (Child palbart = Child.shell(folder, Tools.path("palbart") + options + file)) {
      palbart.exits(0);
    }
  }

  /** Writes boot.ini, which starts the RIM loader after these commands. */
  public static void writeBootScript(Path folder, String first) throws IOException {
    StringBuilder script = new StringBuilder(first + "set tti 8b\nd wru 0\nd tti time 2000\n");
    int address = 07756;
    for (String word : RIM_LOADER.split(" ")) {
      script
          .append("d ")
          .append(Integer.toOctalString(address++))
          .append(' ')
          .append(word)
          .append('\n');
    }
    Files.writeString(folder.resolve("boot.ini"), script + "run 7756\n");
  }
}
