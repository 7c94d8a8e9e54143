package teleprinter.cli;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.headless.Streams;
import teleprinter.machine.Pacing;
import teleprinter.text.UserText;

/** What connect and drive share: text to send, recording and reconnecting. */
final class SessionOptions {

  @Option(names = "--send", paramLabel = "FILE", description = "Send a text file.")
  @Nullable Path send;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of that file, if it is not detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--char-delay",
      paramLabel = "MS",
      description = "Silence after each character of text.")
  int characterDelay;

  @Option(
      names = "--line-delay",
      paramLabel = "MS",
      description = "Silence after each line of text.")
  int lineDelay;

  @Option(
      names = "--binary",
      description = "No received byte controls anything (DC1 to DC4, ENQ), and none is added.")
  boolean binary;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Keep every byte of both directions with its time.")
  @Nullable Path recording;

  @Option(
      names = "--no-reconnect",
      description = "Exit 3 when the line is lost, instead of waiting for it.")
  boolean noReconnect;

  Pacing pacing(String prompt) {
    return new Pacing(
        Ranges.within("--char-delay", characterDelay, 0, Pacing.LONGEST_DELAY_MILLIS) * MILLISECOND,
        Ranges.within("--line-delay", lineDelay, 0, Pacing.LONGEST_DELAY_MILLIS) * MILLISECOND,
        prompt);
  }

  /** Reads the text through, so that a refusal or a warning comes before the line is opened. */
  Optional<UserText> text(Device device, String tapeAdvice) {
    Optional<UserText> text =
        Optional.ofNullable(send)
            .map(file -> UserText.open(file, encoding, device.get(Keys.NATIONAL), tapeAdvice));
    text.flatMap(UserText::warning).ifPresent(Streams::warn);
    return text;
  }
}
