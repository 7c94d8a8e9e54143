package teleprinter.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs Jazzer on each parser in turn. It is no test; docs/developing/architecture.md says how to
 * run it.
 */
public final class Fuzzing {
  private Fuzzing() {}

  /** The arguments are the seconds for each, and "all" or one parser's name. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int failures = 0;
    for (String parser : arguments[1].equals("all") ? Parsers.NAMES : List.of(arguments[1])) {
      Path corpus = Files.createDirectories(Path.of("fuzz", parser));
      Files.write(corpus.resolve("seed"), Parsers.seed(parser));
      Path log = Path.of("fuzz", parser + ".log").toAbsolutePath();
      int code =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  "-Dparser=" + parser,
                  "com.code_intelligence.jazzer.Jazzer",
                  "--target_class=" + Parsers.class.getName(),
                  "--instrumentation_includes=teleprinter.**",
                  "-max_total_time=" + arguments[0],
                  "-timeout=10",
                  "-artifact_prefix=fuzz/" + parser + "-",
                  corpus.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      System.out.println(
          parser
              + ": "
              + (code == 0
                  ? Files.readAllLines(log, ISO_8859_1).stream()
                      .filter(line -> line.startsWith("Done"))
                      .findFirst()
                      .orElseThrow()
                  : "a finding; see " + log));
      failures += code == 0 ? 0 : 1;
    }
    System.exit(failures);
  }
}
