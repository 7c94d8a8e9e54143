package teleprinter.ui.live;

import teleprinter.advice.Cure;
import teleprinter.advice.Wording;
import teleprinter.ui.parts.KeyLabel;

/** Cures as what to do in the window. {@code driving} is true when we are the computer. */
record WindowWording(boolean driving) implements Wording {
  @Override
  public String setting(Cure.Setting setting) {
    return KeyLabel.of(setting.key()).advice(setting.value()) + " in Machine ▸ Settings";
  }

  @Override
  public String startAt(long row) {
    return driving
        ? "run a script with the step reader \"FILE\" at " + row
        : "go to row " + row + " in the Tape menu, and START the reader";
  }

  @Override
  public String startAtLine(long line) {
    return "choose Send ▸ Text file from a line, and give " + line;
  }

  @Override
  public String plain(Cure.Plain cure) {
    return switch (cure) {
      case SEND_BINARY, RECEIVE_BINARY -> "choose Line ▸ Binary";
      case SEND_AS_TAPE -> "load it as a tape";
      case KEEP_PAPER -> "save it from the Paper menu as you go";
      case RECORD -> "choose Machine ▸ Record the line";
      case REPLACE -> "remove that file first";
      case WRAP_WORDS -> "shorten the lines in an editor";
      case KEEP_ESCAPES -> "send the file as a tape";
      case NAME_ENCODING -> "save it as UTF-8";
      case CHECK_RADIX -> "check its radix";

      case HIGHER_SPEED -> "raise the speed";
      case LINE_SPEED -> "raise the speed in Machine ▸ Settings";
      case DRIVE -> "choose a physical terminal as the far end";
      case OTHER_RATE -> "choose another baud rate";
      case OTHER_RATE_OR_FRAME -> "choose another baud rate or frame";
      case FORCE_RATE -> "tick the box for a reprogrammed chip";
      case SEARCH_RATE -> "probe with no baud rate";
      case LISTEN_LONGER -> "type the phrase for longer";
      case RECONNECT -> "choose the line afresh";
      case GO_ON -> "press Go on";
      case LIST_PORTS -> "Line ▸ Choose a line lists the serial ports";
      case PROBE -> "check the wiring with Probe, in Line ▸ Choose a line";
      // When driving a terminal, the window has no reader to inspect a tape in, so name the
      // commands.
      case DESCRIBE_TAPE ->
          driving ? OPTIONS.plain(cure) : "Sections, under the tape, has the details";
      case COMPARE_READS ->
          driving ? OPTIONS.plain(cure) : "Compare, under the tape, compares the copies";
      case TURN_TAPE ->
          "read it again the right way round, or turn its file with `teleprinter tape turn`";
    };
  }
}
