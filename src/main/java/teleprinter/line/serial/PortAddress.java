package teleprinter.line.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.TerminalKind;

/** A serial port or pseudo-terminal, by the name that the user gave. No other port is opened. */
public final class PortAddress implements LineAddress {
  private static final int MOST_LINKS = 40;

  private final PortSystem system = PortSystem.CURRENT;
  private final String given;

  private final boolean forceBaud;

  /** The USB adapter that was opened. */
  private volatile @Nullable PortInfo adapter;

  /**
   * The ports that were present at the last opening. They lead to other equipment, so none is taken
   * for ours.
   */
  private volatile List<PortInfo> neighbours = List.of();

  /** A different adapter that has appeared since ours was lost. */
  private volatile @Nullable PortInfo offered;

  private volatile boolean exclusive;
  private volatile String firstPath = "";

  private volatile String movedTo = "";

  /** The {@link #lastLink} of a pseudo-terminal when it was last opened. */
  private volatile String linkOpened = "";

  /** With {@code forceBaud}, a rate is tried even on a chip that is known to lack it. */
  public PortAddress(String given, boolean forceBaud) {
    this.given = system.canonicalName(given);
    this.forceBaud = forceBaud;
  }

  @Override
  public String name() {
    return movedTo.isEmpty() ? given : movedTo + " (it was " + given + ")";
  }

  @Override
  public Abilities abilities() {
    if (!isPseudoTerminal()) {
      return Abilities.PORT;
    }
    // A closed pseudo-terminal's number is reused by other programs. Only a link, which its owner
    // makes again, can be reopened safely.
    return Abilities.pseudoTerminal(
        Files.isSymbolicLink(Path.of(given)) ? Abilities.End.OUTAGE : Abilities.End.LOSS);
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    PortInfo known = adapter;
    String path = known == null ? system.resolve(given) : find(known);
    boolean pseudo = system.isPseudoTerminal(path);
    Optional<PortInfo> port = pseudo ? Optional.empty() : system.at(path);
    int rate = pseudo ? settings.baud() : rateFor(port, settings);
    String link = pseudo ? lastLink() : "";
    Line line =
        SerialLine.open(
            system,
            NativeLibrary.port(system.libraryPath(path)),
            new SerialLine.Place(
                given, path, pseudo, port.map(PortInfo::chip).orElse(Chip.UNKNOWN)),
            new LineSettings(rate, settings.frame(), settings.uartParity(), settings.rtsCts()),
            exclusive);
    if (known == null) {
      adapter = port.filter(found -> !found.usbId().isEmpty()).orElse(null);
      firstPath = path;
    }
    neighbours = adapter == null ? List.of() : Ports.list();
    movedTo = adapter == null || path.equals(firstPath) ? "" : path;
    linkOpened = link;
    return line;
  }

  /**
   * Refuses a stale link. A program that is killed leaves its link behind, and another program may
   * get the same pseudo-terminal.
   */
  @Override
  public void checkIsBack() {
    if (!linkOpened.isEmpty() && isPseudoTerminal() && linkOpened.equals(lastLink())) {
      throw new LineFailure(
          given
              + " is a stale link that was left behind, and "
              + system.resolve(given)
              + " may now be somebody else's terminal. Start its program again, or make the link"
              + " anew.");
    }
  }

  /**
   * The file key and time of the last link in the chain, which change when it is made again; empty
   * if there is no link.
   */
  private String lastLink() {
    String stamp = "";
    try {
      Path link = Path.of(given);
      for (int hops = 0; hops < MOST_LINKS && Files.isSymbolicLink(link); hops++) {
        BasicFileAttributes made =
            Files.readAttributes(link, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        stamp = made.fileKey() + " " + made.lastModifiedTime();
        link = link.resolveSibling(Files.readSymbolicLink(link));
      }
    } catch (IOException beingReplaced) {
      return "";
    }
    return stamp;
  }

  /**
   * The whole rate to ask the driver for. Refuses settings that the port would silently get wrong.
   */
  private int rateFor(Optional<PortInfo> port, LineSettings settings) {
    Optional<Message> refusal =
        port.flatMap(found -> found.frameRefusal(given, settings))
            .map(Message::of)
            .or(
                () ->
                    forceBaud
                        ? Optional.empty()
                        : port.flatMap(found -> found.refusal(given, settings.rate())));
    if (refusal.isPresent()) {
      throw new LineFailure(refusal.get());
    }
    int rate =
        forceBaud || port.isEmpty() ? settings.baud() : port.get().nearestRate(settings.rate());
    if (!PortInfo.isNear(rate, settings.rate())) {
      throw new LineFailure(
          Message.of(
              given
                  + " takes only whole rates, and "
                  + rate
                  + " is more than 2% from "
                  + Words.number(settings.rate())
                  + ". ",
              Cure.Plain.OTHER_RATE,
              "."));
    }
    return rate;
  }

  /**
   * Finds the adapter's current path, since its old name may now belong to another adapter and
   * other equipment.
   */
  private String find(PortInfo known) {
    List<PortInfo> present = Ports.list();
    List<PortInfo> same = present.stream().filter(known::isSameAdapter).toList();
    // Cheap adapters share one serial number, so among several only the USB socket can decide.
    Optional<PortInfo> back =
        same.stream()
            .filter(
                port -> port.socket().equals(known.socket()) || (same.size() == 1 && isNew(port)))
            .findFirst();
    PortInfo stranger =
        back.isPresent()
            ? null
            : present.stream()
                .filter(
                    port ->
                        port.path().equals(firstPath)
                            || (isNew(port) && port.usbId().equals(known.usbId())))
                .findFirst()
                .orElse(null);
    offered = stranger;
    if (stranger != null) {
      throw new LineFailure(
          Message.of(
              stranger.path()
                  + " is a "
                  + stranger.identity()
                  + ", and the adapter that was lost was a "
                  + known.identity()
                  + ". It may have other equipment behind it, so it is not opened. Plug the"
                  + " original back in as it was; or to accept this one, ",
              Cure.Plain.GO_ON,
              "."));
    }
    return back.orElseThrow(() -> OpenFailures.missing(given)).path();
  }

  private boolean isNew(PortInfo port) {
    return neighbours.stream()
        .noneMatch(old -> old.isSameAdapter(port) && old.socket().equals(port.socket()));
  }

  @Override
  public String adapter() {
    try {
      String path = system.resolve(given);
      return system.isPseudoTerminal(path)
          ? ""
          : system
              .at(path)
              .map(
                  port ->
                      (port.chip() + " " + port.usbId()).strip()
                          + (port.serialNumber().isEmpty()
                              ? ""
                              : ", serial number " + port.serialNumber()))
              .orElse("");
    } catch (LineFailure missing) {
      return "";
    }
  }

  @Override
  public void setPrivate(boolean on) {
    exclusive = on;
  }

  @Override
  public boolean offersAnother() {
    return offered != null;
  }

  @Override
  public void acceptAnother() {
    PortInfo other = offered;
    if (other != null) {
      adapter = other;
    }
  }

  @Override
  public Optional<Path> file() {
    return system.file(given).filter(Files::exists);
  }

  private boolean isPseudoTerminal() {
    return system.isPseudoTerminal(system.resolve(given));
  }
}
