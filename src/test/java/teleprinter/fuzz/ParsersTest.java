package teleprinter.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParsersTest {
  static List<String> parsers() {
    return Parsers.NAMES;
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void theFuzzersSeedsAreSound(String parser) throws IOException {
    assertThat(Parsers.feed(parser, Parsers.seed(parser))).isTrue();
  }
}
