package teleprinter.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
            "docs/commands.md",
            "manual/docs/commands.html")) {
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
  void theDebianPackageInstallsServesAnOrdinaryUserAndGoes() throws IOException {
    String dpkg =
        "PATH=$PATH:/usr/sbin:/sbin dpkg --root=$PWD/root --log=log"
            + " --force-not-root,depends,script-chrootless ";
    shell(
            "mkdir -p root/var/lib/dpkg/updates root/var/lib/dpkg/info home && touch"
                + " root/var/lib/dpkg/status && chmod 777 . home && "
                + dpkg
                + "-i '"
                + ROOT
                + "'/target/teleprinter_*.deb")
        .exits(0);
    for (String file :
        List.of(
            "applications/teleprinter.desktop",
            "icons/hicolor/scalable/apps/teleprinter.svg",
            "man/man1/teleprinter.1.gz",
            "doc/teleprinter/changelog.gz",
            "doc/teleprinter/copyright",
            "doc/teleprinter/manual/index.html",
            "bash-completion/completions/teleprinter",
            "doc/teleprinter/licences/NOTICE.md")) {
      assertThat(folder.resolve("root/usr/share/" + file)).isNotEmptyFile();
    }
    assertThat(folder.resolve("root/etc/teleprinter/login.conf")).isNotEmptyFile();
    assertThat(folder.resolve("root/etc/systemd")).doesNotExist();
    Child verifying =
        shell(
            "sed \"s|/usr/bin/|$PWD/root&|\" root/usr/lib/systemd/system/teleprinter-login@.service"
                + " >teleprinter-login@.service && "
                + Tools.path("systemd-analyze")
                + " verify ./teleprinter-login@ttyUSB0.service");
    assertThat(verifying.exits(0).err()).doesNotContain("teleprinter");

    write(
        "as-user",
        """
        unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_STATE_HOME
        export HOME=$PWD/home
        [ "$(id -u)" = 0 ] || exec "$@"
        chown 65534 "$(readlink port)"
        exec setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
        """);
    doTheMainJob("sh as-user root/usr/bin/teleprinter");
    shell(dpkg + "-r teleprinter").exits(0);
    assertThat(folder.resolve("root/usr")).doesNotExist();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void everyLinkOfTheHtmlManualLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(Child.APP.resolve("manual"))) {
      pages = files.filter(file -> file.toString().endsWith(".html")).toList();
    }
    assertThat(pages).hasSizeGreaterThan(20);
    for (Path page : pages) {
      Matcher link =
          Pattern.compile("(?:href|src)=\"([^\":#]*)(?:#([^\"]*))?\"")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).isRegularFile();
        if (link.group(2) != null) {
          assertThat(Files.readString(target).contains("id=\"" + link.group(2) + '"'))
              .as("%s in %s", link.group(), page)
              .isTrue();
        }
      }
    }
    assertThat(Child.APP.resolve("manual/index.html"))
        .content()
        .contains("<table>", "<title>teleprinter</title>");
  }

  @Test
  void everyLibraryIsInTheNotice() throws IOException {
    Path licences = ROOT.resolve("target/licences");
    String notice = Files.readString(licences.resolve("NOTICE.md"));
    for (Path jar : filesIn(Child.APP.resolve("lib"))) {
      assertThat(notice).contains("`" + jar.getFileName().toString().split("[-.]")[0]);
    }
    assertThat(licences.resolve("gpl-2-classpath/LICENSE.txt")).content().contains("CLASSPATH");
    assertThat(licences.resolve("bsd-3-clause.txt"))
        .content()
        .contains("JLine")
        .doesNotContain("$");
  }

  @Test
  void noNativeLibraryNeedsMoreThanDebian12sGlibc() throws IOException {
    List<Path> jars = new ArrayList<>(filesIn(Child.APP.resolve("lib")));
    jars.addAll(filesIn(ROOT.resolve("target/arm-libraries")));
    Map<String, Integer> needs = new TreeMap<>();
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry : zip.stream().filter(one -> one.getName().endsWith(".so")).toList()) {
          Pattern.compile("GLIBC_2\\.(\\d+)")
              .matcher(new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1))
              .results()
              .forEach(
                  found ->
                      needs.merge(
                          jar.getFileName() + " " + entry,
                          Integer.valueOf(found.group(1)),
                          Math::max));
        }
      }
    }
    assertThat(needs.keySet()).anyMatch(name -> name.contains("aarch64.jar libglass"));
    assertThat(needs).allSatisfy((name, minor) -> assertThat(minor).as(name).isLessThan(37));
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
