package teleprinter.ascii;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.SP;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each code is for. */
public final class Meanings {
  private static final List<String> CONTROLS =
      """
      Null: passes time, or is blank tape. Adding or removing it changes no meaning.
      Start of heading: the address and routing of a message follow.
      Start of text: the heading is over and the message follows.
      End of text: the message is over.
      End of transmission: there are no more messages.
      Enquiry: asks the far station to reply, as with its answerback.
      Acknowledge: the receiver's yes.
      Bell: calls a person to the machine.
      Backspace: moves the active position one column back, to overstrike.
      Horizontal tab: moves the active position on to the next stop on the line.
      Line feed: moves the active position a line down, in the same column.
      Vertical tab: moves the active position down to the next line that has a stop.
      Form feed: moves the active position to the start of the next form.
      Carriage return: moves the active position to the first column of the same line.
      Shift out: the codes that follow stand for another set of graphics.
      Shift in: the codes that follow stand for the usual graphics again.
      Data link escape: makes the next few codes into further transmission controls.
      Device control 1, X-ON: starts a device such as the reader, or lets a sender go on.
      Device control 2, TAPE: starts a device such as the punch.
      Device control 3, X-OFF: stops a device such as the reader, or asks a sender to pause.
      Device control 4: stops a device such as the punch.
      Negative acknowledge: the receiver's no.
      Synchronous idle: keeps a synchronous line in step while there is nothing to send.
      End of transmission block: closes one of the blocks that a message was cut into.
      Cancel: the data before it is wrong, and is to be ignored.
      End of medium: the tape, or its useful part, ends here.
      Substitute: stands where a character was found to be damaged.
      Escape: gives the codes right after it another meaning.
      File separator: divides data at the highest of four levels.
      Group separator: divides data at the level below files.
      Record separator: divides data at the level below groups.
      Unit separator: divides data at the lowest of four levels.
      """
          .lines()
          .toList();

  private static final String SYMBOLS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("exclamation mark,quotation mark,number sign,dollar sign,percent"
               + " sign,ampersand,apostrophe,opening parenthesis,closing parenthesis,asterisk,plus"
               + " sign,comma,hyphen or minus,full stop,slant,colon,semicolon,less-than sign,equals"
               + " sign,greater-than sign,question mark,commercial at,opening bracket,reverse"
               + " slant,closing bracket,circumflex,underline,grave accent,opening brace,vertical"
               + " line,closing brace,tilde")
              .split(",", -1));

  private Meanings() {}

  public static String of(int code, Edition edition) {
    String early = edition == Edition.ASA_1963 ? in1963(code, edition.nameOf(code)) : null;
    return early != null ? early : later(code);
  }

  private static String later(int code) {
    if (code < SP) {
      return CONTROLS.get(code);
    }
    if (code == SP) {
      return "Space: moves the active position one column on, and strikes nothing.";
    }
    if (code == DEL) {
      return "Delete, the rubout: every hole, so it erases any row that it is punched over.";
    }
    if (SYMBOLS.indexOf(code) >= 0) {
      return "The " + SYMBOL_NAMES.get(SYMBOLS.indexOf(code)) + ".";
    }
    return (code <= '9' ? "The digit " : code <= 'Z' ? "The capital letter " : "The small letter ")
        + (char) code
        + ".";
  }

  private static @Nullable String in1963(int code, String name) {
    if (name.matches("S[0-7]")) {
      return "Separator " + name.charAt(1) + ": one of eight marks that divide data.";
    }
    return switch (name) {
      case "SOM" -> "Start of message: an address follows.";
      case "EOA" -> "End of address: the message follows.";
      case "EOM" -> "End of message.";
      case "WRU" -> "Who are you: asks the far station for its answerback.";
      case "RU" -> "Are you: asks the far station whether it is the one named.";
      case "FE0" -> "A format effector with no fixed use. It later became backspace.";
      case "DC0" -> "A device control, kept for escaping from the data link.";
      case "ERR" -> "Error: something was received wrongly.";
      case "LEM" -> "Logical end of medium: the useful part of the tape ends here.";
      case "ACK" -> CONTROLS.get(0x06);
      case "ESC" -> CONTROLS.get(ESC);
      case "↑" -> "The upward arrow.";
      case "←" -> "The leftward arrow.";
      case "" -> "Unassigned in 1963. Later: " + later(code).replaceFirst("^T", "t");
      default -> null;
    };
  }
}
