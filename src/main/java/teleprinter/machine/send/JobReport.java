package teleprinter.machine.send;

import teleprinter.advice.Message;
import teleprinter.machine.Notice;

/** What the user is told of a job's end. */
public record JobReport(Notice.Kind kind, Message message) {
  public static JobReport info(String text) {
    return new JobReport(Notice.Kind.INFO, Message.of(text));
  }

  static JobReport warning(String text) {
    return new JobReport(Notice.Kind.WARNING, Message.of(text));
  }

  static JobReport result(String text) {
    return new JobReport(Notice.Kind.RESULT, Message.of(text));
  }

  public static JobReport fault(String text) {
    return new JobReport(Notice.Kind.FAULT, Message.of(text));
  }

  public JobReport and(Message more) {
    return new JobReport(kind, message.and(more));
  }
}
