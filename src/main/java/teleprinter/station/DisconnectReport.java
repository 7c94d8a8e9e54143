package teleprinter.station;

import java.io.IOException;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.line.Abilities;
import teleprinter.line.ProcessEnded;

/** What the user is told when a line is lost, and how that affects the exit code. */
record DisconnectReport(Message text, Outcome outcome) {
  static DisconnectReport of(IOException cause, Abilities abilities, boolean reconnects) {
    Message reason = Message.of(Words.reason(cause) + ".");
    if (cause instanceof ProcessEnded ended) {
      return new DisconnectReport(
          reason,
          switch (ended.how()) {
            case WELL -> Outcome.DONE;
            case BADLY -> Outcome.FAULT;
            case NEVER_RAN -> Outcome.LINE_LOST;
          });
    }
    if (reconnects) {
      return new DisconnectReport(
          reason.and(" Everything is kept until it is back."), Outcome.DONE);
    }
    return new DisconnectReport(
        reason.and(
            switch (abilities.end()) {
              case OUTAGE -> Message.of(" To wait for it, ", Cure.Plain.RECONNECT, ".");
              case LOSS ->
                  Message.of(
                      " The system may give its number to another terminal, so it is not opened"
                          + " again. To have the program wait for it, name it by a link, such as"
                          + " socat's link= makes.");
              case FINISH, NEXT_SESSION -> Message.of("");
            }),
        Outcome.LINE_LOST);
  }
}
