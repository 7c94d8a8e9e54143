package teleprinter.line.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.system.Os;

/** All that differs between operating systems in naming, finding and opening a serial port. */
interface PortSystem {
  PortSystem CURRENT = of(Os.CURRENT);

  static PortSystem of(Os os) {
    return switch (os) {
      case LINUX -> new LinuxPorts();
      case MAC -> new MacPorts();
      case WINDOWS -> new WindowsPorts();
      case OTHER -> new UnixPorts(os);
    };
  }

  /** The one spelling of a port's name, where the system takes several. */
  String canonicalName(String given);

  /** The path that the name now leads to. Opens nothing. Throws {@link LineFailure}. */
  String resolve(String name);

  /** The name as a file, on a system where ports are files. That file may not exist. */
  Optional<Path> file(String name);

  boolean isPseudoTerminal(String path);

  /** The path as jSerialComm must be given it. */
  String libraryPath(String path);

  List<PortInfo> list();

  /** The port at a path that {@link #resolve} has returned. */
  default Optional<PortInfo> at(String path) {
    return list().stream().filter(port -> port.path().equals(path)).findFirst();
  }

  /** The library's constant for a frame with more than one stop bit. */
  int longStop(Frame frame);

  /** Opens a port whose rate and frame are set. Throws {@link LineFailure}. */
  PortDriver open(SerialPort port, SerialLine.Place place, LineSettings settings);

  /** The cause and the cure when the user may not open a port. */
  LineFailure denied(String name, String path);

  /** A sentence on where to see whether an adapter has been recognised. */
  String whereToLook();
}
