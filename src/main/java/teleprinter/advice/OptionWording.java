package teleprinter.advice;

import java.util.List;

/** Cures as the options of a command. */
final class OptionWording implements Wording {
  @Override
  public String setting(Cure.Setting setting) {
    boolean hasOwnOption = List.of("baud", "frame", "host").contains(setting.key());
    return hasOwnOption
        ? "use --" + setting.key() + " " + setting.value()
        : "add --set " + setting.key() + "=" + setting.value();
  }

  @Override
  public String startAt(long row) {
    return "use --reader-at " + row;
  }

  @Override
  public String startAtLine(long line) {
    return "use --send-at " + line;
  }

  @Override
  public String plain(Cure.Plain cure) {
    return switch (cure) {
      case SEND_BINARY, RECEIVE_BINARY -> "use --binary";
      case SEND_AS_TAPE -> "use --reader";
      case KEEP_PAPER -> "add --paper FILE";
      case RECORD -> "use --record FILE";
      case REPLACE -> "add --force";
      case WRAP_WORDS -> "add --wrap words";
      case KEEP_ESCAPES -> "add --keep-escapes";
      case NAME_ENCODING -> "name its encoding with --encoding, such as windows-1251";
      case CHECK_RADIX -> "check --from";

      case HIGHER_SPEED -> "raise --speed";
      case LINE_SPEED -> "add --speed max";
      case DRIVE -> "use `teleprinter drive`";
      case OTHER_RATE -> "choose another --baud";
      case OTHER_RATE_OR_FRAME -> "choose another --baud or --frame";
      case FORCE_RATE -> "add --force-baud";
      case SEARCH_RATE -> "leave out --baud";
      case LISTEN_LONGER -> "type the phrase for longer (--listen)";
      case RECONNECT -> "leave out --no-reconnect";
      case GO_ON -> "press Ctrl-\\ (in a window, Go on)";
      case LIST_PORTS -> "`teleprinter ports` lists the serial ports";
      case PROBE -> "check the wiring with `teleprinter probe`";
      case DESCRIBE_TAPE -> "`teleprinter tape info` has the details";
      case COMPARE_READS -> "`teleprinter tape compare` compares the copies";
      case TURN_TAPE -> "`teleprinter tape turn TAPE -o NEW` turns it";
    };
  }
}
