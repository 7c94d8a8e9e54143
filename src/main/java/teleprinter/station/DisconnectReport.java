package teleprinter.station;

import java.io.IOException;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.line.Abilities;
import teleprinter.line.ProgramEnded;

/** What the user is told when a line goes, and what that does to the exit code. */
record DisconnectReport(Message text, Outcome outcome) {
  static DisconnectReport of(IOException cause, Abilities abilities, boolean reconnects) {
    Message reason = Message.of(Words.reason(cause) + ".");
    if (cause instanceof ProgramEnded ended) {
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
                      " Its number may go to a stranger's terminal, so it is not opened again. To"
                          + " be waited for, name it by a link, as socat's link= makes.");
              case FINISH -> Message.of("");
            }),
        Outcome.LINE_LOST);
  }
}
