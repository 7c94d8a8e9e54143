package teleprinter.line.net;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import teleprinter.frame.Symbol;
import teleprinter.line.TerminalKind;

/**
 * The client's side of Telnet (RFC 854), with no I/O. It asks for binary both ways and never turns
 * that down, since a host then drops the NUL or LF after a CR.
 *
 * <p>Commons Net does not serve here: its client rewrites CR and LF until binary is agreed, and
 * reads ahead on a thread of its own, so a sender could not be held back by not reading.
 */
final class TelnetProtocol {
  static final int IAC = 255;
  static final int SB = 250;
  static final int SE = 240;
  static final int BRK = 243;
  static final int COM_PORT = 44;
  private static final int WILL = 251;
  private static final int WONT = 252;
  private static final int DO = 253;
  private static final int DONT = 254;
  private static final int BINARY = 0;
  private static final int ECHO = 1;
  private static final int SUPPRESS_GO_AHEAD = 3;
  private static final int TERMINAL_TYPE = 24;
  private static final int WINDOW_SIZE = 31;
  private static final int IS = 0;
  private static final int SEND = 1;
  private static final int LONGEST_SUBOPTION = 64;

  /** Receives the decoded input. */
  interface Listener {
    void symbol(int symbol);

    /** The bytes between SB and SE, the option first. */
    default void suboption(byte[] bytes) {}
  }

  private enum State {
    DATA,
    COMMAND,
    OPTION,
    SUBOPTION,
    SUBOPTION_COMMAND
  }

  /** One side's options, with those that we have asked for and not yet heard about. */
  private record Side(Set<Integer> allowed, int yes, int no, BitSet on, BitSet asked) {
    Side(Set<Integer> allowed, int yes, int no) {
      this(allowed, yes, no, new BitSet(), new BitSet());
    }

    boolean isRefused(int option) {
      return !on.get(option) && !asked.get(option);
    }
  }

  private final Side ours;
  private final Side theirs = new Side(Set.of(BINARY, ECHO, SUPPRESS_GO_AHEAD, COM_PORT), DO, DONT);
  private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
  private final ByteArrayOutputStream suboption = new ByteArrayOutputStream();
  private State state = State.DATA;
  private int verb;
  private boolean receivedReturn;
  private boolean sentReturn;
  private boolean hostRefusesEcho;
  private TerminalKind terminal = TerminalKind.dumb(false);

  /** With {@code comPort}, RFC 2217 is offered too. */
  TelnetProtocol(boolean comPort) {
    ours =
        new Side(
            comPort
                ? Set.of(BINARY, SUPPRESS_GO_AHEAD, COM_PORT)
                : Set.of(BINARY, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE),
            WILL,
            WONT);
    ask(ours, BINARY);
    ask(theirs, BINARY);
    if (comPort) {
      ask(ours, COM_PORT);
    }
  }

  private void ask(Side side, int option) {
    side.asked.set(option);
    reply(side.yes, option);
  }

  private void reply(int answer, int option) {
    replies.writeBytes(new byte[] {(byte) IAC, (byte) answer, (byte) option});
  }

  /** Sets what the host is told of the terminal, by RFC 1091 and RFC 1073. */
  synchronized void setTerminal(TerminalKind kind) {
    boolean resized = kind.columns() != terminal.columns() || kind.rows() != terminal.rows();
    terminal = kind;
    if (resized) {
      tellSize();
    }
  }

  private void tellSize() {
    answer(
        WINDOW_SIZE,
        IntStream.of(terminal.columns(), terminal.rows())
            .flatMap(size -> IntStream.of(size >> 8, size & 0xFF)));
  }

  private void answer(int option, IntStream bytes) {
    if (isAgreed(option)) {
      reply(SB, option);
      bytes
          .flatMap(bits -> bits == IAC ? IntStream.of(IAC, IAC) : IntStream.of(bits))
          .forEach(replies::write);
      replies.writeBytes(new byte[] {(byte) IAC, (byte) SE});
    }
  }

  /** Whether typed keys would be printed by neither end. */
  synchronized boolean lacksEcho() {
    return hostRefusesEcho && !terminal.printsOwnKeys();
  }

  /** The negotiation that is waiting to be sent. */
  synchronized byte[] takeReplies() {
    byte[] bytes = replies.toByteArray();
    replies.reset();
    return bytes;
  }

  synchronized boolean isAgreed(int option) {
    return ours.on.get(option);
  }

  synchronized boolean isRefused(int option) {
    return ours.isRefused(option);
  }

  synchronized void receive(int bits, Listener listener) {
    state =
        switch (state) {
          case DATA -> bits == IAC ? State.COMMAND : data(bits, listener);
          case COMMAND -> command(bits, listener);
          case OPTION ->
              negotiate(
                  verb == WILL || verb == WONT ? theirs : ours, verb == WILL || verb == DO, bits);
          case SUBOPTION -> bits == IAC ? State.SUBOPTION_COMMAND : gather(bits);
          case SUBOPTION_COMMAND -> bits == IAC ? gather(bits) : endSuboption(bits, listener);
        };
  }

  private State data(int bits, Listener listener) {
    // Only a host that refuses binary pads CR with NUL.
    if (!(bits == NUL && receivedReturn && theirs.isRefused(BINARY))) {
      listener.symbol(bits);
    }
    receivedReturn = bits == CR;
    return State.DATA;
  }

  private State command(int bits, Listener listener) {
    if (bits == IAC) {
      return data(bits, listener);
    }
    if (bits == BRK) {
      listener.symbol(Symbol.BREAK);
    }
    verb = bits;
    suboption.reset();
    return bits >= WILL ? State.OPTION : bits == SB ? State.SUBOPTION : State.DATA;
  }

  /** Replies only to a change that we did not ask for, so that negotiation cannot loop. */
  private State negotiate(Side side, boolean wanted, int option) {
    boolean agreed = wanted && side.allowed.contains(option);
    if (!side.asked.get(option) && wanted != side.on.get(option)) {
      reply(agreed ? side.yes : side.no, option);
    }
    boolean isNew = agreed && !side.on.get(option);
    side.on.set(option, agreed);
    side.asked.clear(option);
    if (isNew && option == WINDOW_SIZE) {
      tellSize();
    } else if (option == ECHO && side.equals(theirs)) {
      hostRefusesEcho = !wanted;
    }
    return State.DATA;
  }

  private State gather(int bits) {
    if (suboption.size() < LONGEST_SUBOPTION) {
      suboption.write(bits);
    }
    return State.SUBOPTION;
  }

  private State endSuboption(int bits, Listener listener) {
    if (bits != SE) {
      return command(bits, listener);
    }
    if (Arrays.equals(suboption.toByteArray(), new byte[] {TERMINAL_TYPE, SEND})) {
      answer(TERMINAL_TYPE, IntStream.concat(IntStream.of(IS), terminal.term().chars()));
    }
    listener.suboption(suboption.toByteArray());
    return State.DATA;
  }

  /**
   * Outside binary mode, a CR with no LF after it must be followed by NUL. Returns that NUL if one
   * is due.
   */
  synchronized byte[] endReturn() {
    boolean owed = sentReturn && ours.isRefused(BINARY);
    sentReturn &= !owed;
    return new byte[owed ? 1 : 0];
  }

  /** A byte of data as it goes on the connection. */
  synchronized byte[] encode(int bits) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (sentReturn && bits != LF && ours.isRefused(BINARY)) {
      out.write(NUL);
    }
    out.write(bits);
    if (bits == IAC) {
      out.write(IAC);
    }
    sentReturn = bits == CR;
    return out.toByteArray();
  }
}
