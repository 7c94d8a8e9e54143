package teleprinter.script;

import teleprinter.advice.Cure;
import teleprinter.advice.Wording;

/** Words advice as changes to a script. Advice that no step can follow is left to the front end. */
record StepWording(Wording frontEnd, boolean hasSend, boolean hasReader, boolean hasPunch)
    implements Wording {
  @Override
  public String setting(Cure.Setting setting) {
    return setting.reopens()
        ? frontEnd.setting(setting)
        : "add the step `set " + setting.key() + "=" + setting.value() + "`";
  }

  @Override
  public String startAt(long row) {
    return hasReader ? "end its reader step with `at " + row + "`" : frontEnd.startAt(row);
  }

  @Override
  public String startAtLine(long line) {
    return hasSend ? "end its send step with `at " + line + "`" : frontEnd.startAtLine(line);
  }

  @Override
  public String plain(Cure.Plain cure) {
    if (cure == Cure.Plain.SEND_BINARY && hasReader) {
      return "add `binary` to its reader step";
    }
    return cure == Cure.Plain.RECEIVE_BINARY && hasPunch
        ? "add `binary` to the punch step"
        : frontEnd.plain(cure);
  }
}
