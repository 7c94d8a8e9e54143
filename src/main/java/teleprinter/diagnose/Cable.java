package teleprinter.diagnose;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.TerminalKind;

/** Two ports joined by a cable, as one line that sends on the first and receives on the second. */
public record Cable(LineAddress near, LineAddress far) implements LineAddress {
  /** One direction of a line under test. {@code name} is empty for a loopback plug. */
  record Way(String name, Line line) {}

  @Override
  public String name() {
    return near.name() + " and " + far.name();
  }

  @Override
  public String adapter() {
    return Stream.of(near, far)
        .filter(end -> !end.adapter().isEmpty())
        .map(end -> end.adapter() + " at " + end.name())
        .collect(Collectors.joining("; "));
  }

  @Override
  public boolean isUnix() {
    return near.isUnix() || far.isUnix();
  }

  @Override
  public Abilities abilities() {
    Abilities first = near.abilities();
    return far.abilities().rate() ? first : far.abilities();
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    Line first = near.open(settings);
    try {
      return new Crossed(first, far.open(settings));
    } catch (LineFailure e) {
      first.close();
      throw e;
    }
  }

  static List<Way> ways(LineAddress address, Line line) {
    return address instanceof Cable cable && line instanceof Crossed ends
        ? List.of(
            new Way(cable.near.name() + " to " + cable.far.name(), ends),
            new Way(cable.far.name() + " to " + cable.near.name(), new Crossed(ends.to, ends.from)))
        : List.of(new Way("", line));
  }

  private record Crossed(Line from, Line to) implements Line {
    @Override
    public int read(short[] symbols) throws IOException {
      return to.read(symbols);
    }

    @Override
    public boolean hasInput() throws IOException {
      return to.hasInput();
    }

    @Override
    public int write(byte[] bytes, int count) throws IOException {
      return from.write(bytes, count);
    }

    @Override
    public void setBreak(boolean on) throws IOException {
      from.setBreak(on);
    }

    @Override
    public void setSignal(Signal signal, boolean on) throws IOException {
      from.setSignal(signal, on);
    }

    @Override
    public Set<Signal> signals() {
      return to.signals();
    }

    @Override
    public List<Message> warnings() {
      return Stream.concat(from.warnings().stream(), to.warnings().stream()).toList();
    }

    @Override
    public void close() {
      from.close();
      to.close();
    }
  }
}
