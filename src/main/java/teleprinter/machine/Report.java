package teleprinter.machine;

import teleprinter.advice.Message;

/** What the user is told of a job's end. */
record Report(Notice.Kind kind, Message message) {
  static Report info(String text) {
    return new Report(Notice.Kind.INFO, Message.of(text));
  }

  static Report warning(String text) {
    return new Report(Notice.Kind.WARNING, Message.of(text));
  }

  static Report result(String text) {
    return new Report(Notice.Kind.RESULT, Message.of(text));
  }

  static Report fault(String text) {
    return new Report(Notice.Kind.FAULT, Message.of(text));
  }

  Report and(Message more) {
    return new Report(kind, message.and(more));
  }
}
