package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** The archive and a fresh clone, used as a new user would. */
class PackageIT extends ProductTest {
  private static final Path ROOT = Path.of("").toAbsolutePath();

  private void doTheMainJob(String launcher) throws IOException {
    try (Pty far = new Pty(folder.resolve("port"))) {
      Child product =
          shell("exec " + launcher + " connect port --headless --force --paper p.txt")
              .connected()
              .type("c");
      assertThat(far.heard().await(1)).isEqualTo(Samples.hex("C3"));
      far.write("H\u00C9");
      assertThat(product.awaitOut("HI").type("\035").exits(0).err())
          .doesNotContainIgnoringCase("warning");
      assertThat(text("p.txt")).isEqualTo("HI\n");
    }
  }

  @Test
  void theArchiveRunsFromAPathWithASpaceAndThroughALink() throws IOException {
    shell(
            "mkdir 'my programs' && tar -xzf '"
                + ROOT
                + "'/target/teleprinter-*.tar.gz -C 'my programs' --strip-components 1 && ln -s 'my"
                + " programs/bin/teleprinter' link")
        .exits(0);
    doTheMainJob("'my programs/bin/teleprinter'");
    doTheMainJob("./link");
    for (String file :
        List.of(
            "bin/teleprinter.cmd",
            "devices/model33.toml",
            "share/man/man1/teleprinter.1",
            "docs/commands.md")) {
      assertThat(folder.resolve("my programs/" + file)).isNotEmptyFile();
    }
    write(
        "complete.sh",
        ". 'my programs/share/bash-completion/completions/teleprinter'; COMP_WORDS=(teleprinter"
            + " connect --headl); COMP_LINE=${COMP_WORDS[*]}; COMP_CWORD=2; _complete_teleprinter;"
            + " echo $COMPREPLY");
    assertThat(shell("bash complete.sh").exits(0).out()).isEqualTo("--headless\n");
  }

  @Test
  void aFreshCloneBuildsItselfAndDoesTheSame() throws IOException {
    Tools.need(Files.exists(ROOT.resolve(".git")), "a git checkout");
    shell(
            Tools.path("git")
                + " clone -q '"
                + ROOT
                + "' 'a clone' && ln -s 'a clone/teleprinter' link")
        .exits(0);
    assertThat(shell("./link --version").exits(0).err()).contains("Building");
    doTheMainJob("./link");
  }
}
