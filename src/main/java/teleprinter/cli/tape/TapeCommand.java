package teleprinter.cli.tape;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import teleprinter.failure.BadInput;

@Command(
    name = "tape",
    description = "Make, read and check tape images.",
    subcommands = {
      TapeMakeCommand.class,
      TapeTextCommand.class,
      TapeShowCommand.class,
      TapeInfoCommand.class,
      TapeCompareCommand.class,
      TapeTurnCommand.class,
      TapePunchCommand.class,
      TapeReadCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape make hello.txt -o hello.ptp --leader 50 --title HELLO",
      "  teleprinter tape info prog.bin"
    })
public final class TapeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new BadInput(
        "tape needs one of make, text, show, info, compare, turn, punch or read. See `teleprinter"
            + " tape --help`.");
  }
}
