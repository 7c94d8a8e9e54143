package teleprinter.machine;

import teleprinter.advice.Message;

/** What the user is told of a job's end. */
record JobReport(Notice.Kind kind, Message message) {
  static JobReport info(String text) {
    return new JobReport(Notice.Kind.INFO, Message.of(text));
  }

  static JobReport warning(String text) {
    return new JobReport(Notice.Kind.WARNING, Message.of(text));
  }

  static JobReport result(String text) {
    return new JobReport(Notice.Kind.RESULT, Message.of(text));
  }

  static JobReport fault(String text) {
    return new JobReport(Notice.Kind.FAULT, Message.of(text));
  }

  JobReport and(Message more) {
    return new JobReport(kind, message.and(more));
  }
}
