package teleprinter.line.process;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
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
import teleprinter.system.Os;
import teleprinter.system.Shells;

/** An {@code exec:}, {@code shell:} or {@code ssh://} line. */
public final class ProcessAddress implements LineAddress {
  public static final String EXEC = "exec:";
  public static final String SHELL = "shell:";
  public static final String SSH = "ssh://";

  /** Neither name can start with a hyphen, or hold anything that a shell would act on. */
  private static final Pattern SSH_URL =
      Pattern.compile(
          "(?i)ssh://(?:(\\w[\\w.@+-]*)@)?(?:\\[([\\p{XDigit}:.]+(?:%\\w+)?)]|(\\w[\\w.-]*))(?::(\\d{1,5}))?/?");

  private static final int NOT_EXECUTABLE = 126;
  private static final int NOT_FOUND = 127;
  private static final int SSH_FAILED = 255;

  private static final String KEY_ADVICE =
      " and asks nothing, since on Windows it cannot ask here. Run it once to accept the host's"
          + " key. In place of a password, make a key with `ssh-keygen`, and add its .pub file to"
          + " ~/.ssh/authorized_keys on the host";

  private enum Kind {
    COMMAND,
    SHELL,
    SSH
  }

  private final String name;
  private final Kind kind;
  private final List<String> command;
  private final Os os;

  private ProcessAddress(String name, Kind kind, List<String> command, Os os) {
    this.name = name;
    this.kind = kind;
    this.command = command;
    this.os = os;
  }

  /**
   * Empty if the name is another kind of line. Throws {@link BadInput} if it is malformed. Starts
   * nothing.
   */
  public static Optional<ProcessAddress> parse(String name, Os os) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith(EXEC)) {
      if (name.substring(EXEC.length()).isBlank() || name.indexOf(0) >= 0) {
        throw new BadInput("exec: needs a command, as in 'exec:pdp8 boot.ini'.");
      }
      return Optional.of(
          new ProcessAddress(
              name, Kind.COMMAND, Shells.running(name.substring(EXEC.length()), os), os));
    }
    if (lower.startsWith(SHELL)) {
      if (!lower.equals(SHELL)) {
        throw new BadInput(
            Message.of(
                "shell: takes nothing after it. For a command, name the line exec:COMMAND, and ",
                new Cure.Setting("host", "unix"),
                "."));
      }
      return Optional.of(new ProcessAddress(name, Kind.SHELL, Shells.interactive(os), os));
    }
    return lower.startsWith(SSH)
        ? Optional.of(new ProcessAddress(name, Kind.SSH, ssh(name, os), os))
        : Optional.empty();
  }

  private static List<String> ssh(String url, Os os) {
    Matcher parts = SSH_URL.matcher(url);
    int port =
        !parts.matches() ? 0 : parts.group(4) == null ? 22 : Integer.parseInt(parts.group(4));
    if (port < 1 || port > 65_535) {
      throw new BadInput(
          url
              + " is not a line. Write ssh://[USER@]HOST[:PORT], with names of letters, digits,"
              + " dots and hyphens that do not start with a hyphen.");
    }
    List<String> words = new ArrayList<>(List.of("ssh", "-tt", "-e", "none"));
    if (os == Os.WINDOWS) {
      // Otherwise ssh would ask for a password, or about a new host key, on a console that nobody
      // can see.
      words.addAll(List.of("-o", "BatchMode=yes"));
    }
    if (parts.group(1) != null) {
      words.addAll(List.of("-l", parts.group(1)));
    }
    // Without -p, ssh takes the port from the user's own configuration.
    if (parts.group(4) != null) {
      words.addAll(List.of("-p", String.valueOf(port)));
    }
    words.addAll(List.of("--", requireNonNullElse(parts.group(2), parts.group(3))));
    return words;
  }

  List<String> command() {
    return command;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Abilities abilities() {
    return Abilities.stream(false, Abilities.End.FINISH);
  }

  @Override
  public boolean isUnix() {
    return kind != Kind.COMMAND;
  }

  @Override
  public Optional<String> caveat() {
    return os != Os.WINDOWS || kind == Kind.SSH
        ? Optional.empty()
        : Optional.of(
            "On Windows the program gets pipes and no terminal. It may not echo or prompt, may hold"
                + " its output back, and cannot be interrupted with Ctrl-C.");
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    try {
      if (os == Os.WINDOWS) {
        return kind == Kind.SSH
            ? PipedProcess.startSsh(command, terminal, this::ended)
            : PipedProcess.start(command, terminal, this::ended);
      }
      if (!Shells.canRun(command.get(0))) {
        throw new IOException(command.get(0) + " was not found, or may not be run");
      }
      TerminalKind known = terminal.orDumb();
      return UnixProcess.onTerminal(
          kind == Kind.SSH ? UnixProcess.Kind.RELAY : UnixProcess.Kind.PLAIN,
          commandFor(known),
          known,
          (status, gotKeys) -> ended(status));
    } catch (IOException e) {
      throw new LineFailure(
          "cannot start "
              + Words.label(name)
              + Words.reason(e)
              + (kind == Kind.SSH
                  ? ". Install the OpenSSH client."
                  : kind == Kind.SHELL
                      ? ". Check the variable " + (os == Os.WINDOWS ? "COMSPEC." : "SHELL.")
                      : ". Check the command."),
          e);
    }
  }

  /**
   * Turns off the shell's line editor on a printing terminal, where each redraw would overprint the
   * line.
   */
  private List<String> commandFor(TerminalKind terminal) {
    String process = command.get(0);
    if (kind != Kind.SHELL || !terminal.prints()) {
      return command;
    }
    return process.matches("(.*/)?bash")
        ? List.of(process, "--noediting")
        : process.matches("(.*/)?zsh") ? List.of(process, "+Z") : command;
  }

  private ProcessEnded ended(int status) {

    if (kind == Kind.COMMAND && (status == NOT_FOUND || status == NOT_EXECUTABLE)) {
      return new ProcessEnded(
          ProcessEnded.How.NEVER_RAN,
          "the command "
              + (status == NOT_FOUND ? "was not found" : "may not be run")
              + " (status "
              + status
              + "). Check its name, its permissions and PATH");
    }
    if (kind == Kind.SSH && status == SSH_FAILED) {
      return new ProcessEnded(
          ProcessEnded.How.NEVER_RAN,
          "ssh could not connect, or lost the connection (status 255). Its error message is on the"
              + " paper; check that plain `ssh` reaches that host"
              + (os == Os.WINDOWS ? KEY_ADVICE : ""));
    }
    return ProcessEnded.withStatus(status);
  }
}
