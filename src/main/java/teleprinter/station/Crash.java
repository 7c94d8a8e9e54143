package teleprinter.station;

import java.util.Arrays;
import java.util.concurrent.CompletionException;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;

/** What the user is told of an exception that nothing expected, and how the run then ends. */
public record Crash(Message message, Outcome outcome) {
  public static Crash of(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return of(failure.getCause());
    }
    if (failure instanceof BadInput bad) {
      return new Crash(bad.message(), Outcome.BAD_INPUT);
    }
    if (failure instanceof LineFailure lost) {
      return new Crash(lost.message(), Outcome.LINE_LOST);
    }
    if (failure instanceof OutOfMemoryError) {
      return new Crash(
          Message.of(
              "Java ran out of memory. Give it more, as with TELEPRINTER_JAVA_OPTIONS=-Xmx2g, or"
                  + " use a smaller file."),
          Outcome.BAD_INPUT);
    }
    String place =
        Arrays.stream(failure.getStackTrace())
            .map(String::valueOf)
            .filter(frame -> frame.startsWith("teleprinter."))
            .findFirst()
            .orElse("a library");
    return new Crash(
        Message.of(
            "a fault in the program itself: "
                + failure
                + " in "
                + place
                + ". Please report this line."),
        Outcome.FAULT);
  }
}
