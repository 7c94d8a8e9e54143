package teleprinter.line.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.system.Launcher;
import teleprinter.system.Os;
import teleprinter.system.Shells;

/**
 * The line {@code login:}, which runs the system's own login on a new pseudo-terminal for each
 * session.
 */
public final class LoginAddress implements LineAddress {
  public static final String NAME = "login:";

  private static final String PATH = "/usr/sbin:/usr/bin:/sbin:/bin";
  private static final String ONCE = "unset PROMPT_COMMAND; ";

  /**
   * Waits for a name as getty does, for as long as it takes. Left to ask by itself, login would
   * give up every minute. agetty would wait, but it echoes the name even to a terminal in half
   * duplex. It is used only to show /etc/issue, in which it always names the line tty1.
   */
  private static final String ASK_FOR_NAME =
      """
      [ "$1" = keep ] || tput clear 2>/dev/null
      echo
      line=$(tty)
      [ -z "$TELEPRINTER_TTY" ] || TELEPRINTER_TTY=$line
      agetty --show-issue 2>/dev/null | sed "s|tty1|${line#/dev/}|"
      name=
      while [ -z "$name" ]; do
        printf '%s login: ' "$(uname -n)"
        read -r name || exit
      done
      exec login -p -- "$name"
      """;

  /** False at the start and after a hang-up, when the screen may show someone else's session. */
  private volatile boolean endedByItself;

  /** Throws {@link BadInput} unless this process could run a login. */
  public LoginAddress() {
    String lack = Os.CURRENT == Os.WINDOWS ? "a Unix system" : isRoot() ? "" : "root";
    if (!lack.isEmpty()) {
      throw new BadInput(
          NAME
              + " needs "
              + lack
              + ", since it runs the system's own login. The line ssh://localhost also asks for a"
              + " password, and needs only an SSH server on this computer.");
    }
  }

  private static boolean isRoot() {
    try {
      return Libc.load().geteuid() == 0;
    } catch (IOException e) {
      throw cannotStart(e);
    }
  }

  private static LineFailure cannotStart(IOException cause) {
    return new LineFailure("cannot start " + Words.label(NAME) + Words.reason(cause) + ".", cause);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Abilities abilities() {
    return Abilities.stream(false, Abilities.End.NEXT_SESSION);
  }

  @Override
  public boolean isUnix() {
    return true;
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    if (Stream.of(PATH.split(":")).noneMatch(folder -> Shells.canRun(folder + "/login"))) {
      throw new LineFailure(
          "cannot start "
              + Words.label(NAME)
              + "the program login is missing. Install the package login.");
    }
    TerminalKind known = terminal.orDumb();
    List<String> words = new ArrayList<>(List.of("/usr/bin/env", "-i"));
    words.addAll(environment(known));
    words.addAll(
        List.of(
            "/bin/sh",
            "-c",
            ASK_FOR_NAME,
            "getty",
            known.hasScreen() && !endedByItself ? "clear" : "keep"));
    endedByItself = false;
    try {
      return UnixProcess.onTerminal(UnixProcess.Kind.LOGIN, words, known, this::ended);
    } catch (IOException e) {
      throw cannotStart(e);
    }
  }

  private static List<String> environment(TerminalKind terminal) {
    List<String> variables = new ArrayList<>(List.of("PATH=" + PATH, "TERM=" + terminal.term()));
    // login resets the terminal's mode and PATH, so bash is asked to put them right before its
    // first prompt.
    List<String> repairs = new ArrayList<>();
    String mendPath = ":";
    if (terminal.bridged()) {
      variables.add(TokenMode.TERMINAL + "=unknown");
      Launcher.folder().ifPresent(folder -> variables.add("TELEPRINTER_BIN=" + folder));
      // Last, since the folder of a clone may belong to another user.
      mendPath = "PATH=$PATH${TELEPRINTER_BIN:+:$TELEPRINTER_BIN}";
    }
    if (terminal.printsOwnKeys()) {
      repairs.add("stty -echo echonl");
    }
    if (terminal.prints()) {
      variables.addAll(UnixProcess.NO_PAGER);
      repairs.add("stty " + String.join(" ", ProcessStreams.ERASING_ON_PAPER));
      // "set +o emacs" has no effect from PROMPT_COMMAND. With -l, logout still works.
      repairs.add("PROMPT_COMMAND='" + ONCE + mendPath + "' exec -l $BASH --noediting");
    } else {
      repairs.add(mendPath);
    }
    variables.add("PROMPT_COMMAND=" + ONCE + String.join("; ", repairs));
    return variables;
  }

  private ProcessEnded ended(int status, boolean gotKeys) {
    endedByItself = true;
    return gotKeys
        ? new ProcessEnded(ProcessEnded.How.WELL, "the session has ended")
        : new ProcessEnded(
            ProcessEnded.How.NEVER_RAN,
            "the prompt ended before any key was pressed, and is not started again: "
                + ProcessEnded.withStatus(status).getMessage()
                + ". Check that `sudo login` works, and what else may have ended it");
  }
}
