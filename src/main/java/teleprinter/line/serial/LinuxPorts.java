package teleprinter.line.serial;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import teleprinter.system.Os;

/** Serial ports on Linux. They are listed from sysfs, since the library's list opens them. */
final class LinuxPorts extends UnixPorts {
  private final Sysfs sysfs = new Sysfs(Path.of("/"));

  LinuxPorts() {
    super(Os.LINUX);
  }

  @Override
  public List<PortInfo> list() {
    return sysfs.ports();
  }

  @Override
  public Optional<PortInfo> at(String path) {
    return sysfs.port(String.valueOf(Path.of(path).getFileName()));
  }
}
