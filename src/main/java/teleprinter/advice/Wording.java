package teleprinter.advice;

/** How one front end tells its user to apply a cure. Each answer is a clause with no full stop. */
public interface Wording {
  /** The command line's wording, which users of the library also get. */
  Wording OPTIONS = new OptionWording();

  String setting(Cure.Setting setting);

  String startAt(long row);

  String startAtLine(long line);

  String plain(Cure.Plain cure);
}
