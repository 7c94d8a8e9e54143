package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Tools;

/**
 * The Debian package's scripts, with stand-ins for systemd's commands that write down each call.
 */
class MaintainerScriptsIT extends ProductTest {
  private String run(String script, String action) throws IOException {
    Tools.path("unshare");
    write(
        "systemctl",
        """
        #!/bin/sh
        case "$*" in
          list-units*) printf '%s loaded\\n' teleprinter-login@here.service 'teleprinter-login@a\\x2db.service' ;;
          show*here*) echo $CALLER ;;
          show*) echo 0 ;;
          *) printf '%s\\n' "$*" ;;
        esac
        """);
    return shell(
            "chmod +x systemctl; ln -sf systemctl deb-systemd-invoke; CALLER=$$ PATH=$PWD:$PATH"
                + " unshare -rm sh -c 'mount -t tmpfs none /run && mkdir -p /run/systemd/system"
                + " && sh \"$0\" "
                + action
                + "' '"
                + Path.of("src/build/deb", script).toAbsolutePath()
                + "'; exit $?")
        .exits(0)
        .out();
  }

  @Test
  void anUpgradeRestartsEveryLoginButTheOneThatItWasTypedAt() throws IOException {
    assertThat(run("prerm", "upgrade")).isEmpty();
    assertThat(run("postinst", "configure").lines())
        .hasSize(3)
        .startsWith("daemon-reload")
        .endsWith("restart teleprinter-login@a\\x2db.service")
        .anyMatch(line -> line.endsWith("run: systemctl restart 'teleprinter-login@here.service'"));
  }

  @Test
  void aRemovalStopsThem() throws IOException {
    assertThat(run("prerm", "remove")).isEqualTo("stop teleprinter-login@*\n");
    assertThat(run("postrm", "remove")).isEqualTo("daemon-reload\n");
  }
}
