package teleprinter.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A build of release 1.0.0, to be measured in the same run. */
final class Release {
  private static final String COMMIT = "abe22d856eaf554ec52d37b92b40608a04f58cab";
  private static final Path FOLDER = LineMeasures.FOLDER.resolve("release").toAbsolutePath();
  static final Path LAUNCHER = FOLDER.resolve("target/app/bin/teleprinter");

  private Release() {}

  static void build() throws IOException, InterruptedException {
    if (Files.exists(LAUNCHER)) {
      return;
    }
    Files.createDirectories(FOLDER);
    String script =
        "git archive $1 | tar -x -C \"$2\" && cd \"$2\" && mvn -B -q -Dquick -Dno-archive package";
    if (new ProcessBuilder("sh", "-c", script, "-", COMMIT, FOLDER.toString())
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException("the release could not be built; is this a whole git checkout?");
    }
  }
}
