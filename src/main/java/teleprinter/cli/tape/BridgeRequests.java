package teleprinter.cli.tape;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.frame.Nanos;
import teleprinter.headless.Streams;
import teleprinter.line.process.TokenMode;
import teleprinter.machine.terminal.TapeRequest;
import teleprinter.station.Outcome;
import teleprinter.system.Threads;
import teleprinter.tape.Tape;

/**
 * Asks the bridge that serves our terminal to move a tape. {@link TapeRequest} has the protocol.
 */
final class BridgeRequests implements AutoCloseable {
  private static final Path TERMINAL = Path.of("/dev/tty");
  private static final long POLL_EVERY = Nanos.SECOND / 5;

  private record Answer(TapeRequest.Reply reply, String data) {}

  private final TokenMode mode;
  private final BufferedReader in;
  private final OutputStream out;

  private BridgeRequests(TokenMode mode) throws IOException {
    this.mode = mode;
    Runtime.getRuntime()
        .addShutdownHook(Threads.unstarted("terminal", Streams::warnOf, mode::close));
    in = Files.newBufferedReader(TERMINAL, StandardCharsets.ISO_8859_1);
    out = Files.newOutputStream(TERMINAL, StandardOpenOption.WRITE);
  }

  /** Throws {@link BadInput} outside the session of a bridge. */
  static BridgeRequests open() throws IOException {
    return new BridgeRequests(
        TokenMode.enter()
            .orElseThrow(
                () ->
                    new BadInput(
                        "this command works only when it is typed at a terminal that has --bridge"
                            + " shell: or login:, and not through sudo, ssh or tmux. From anywhere"
                            + " else, use `teleprinter drive LINE --punch-tape FILE` or"
                            + " `--read-tape FILE`.")));
  }

  /** The settings of the terminal. */
  Device device() throws IOException {
    send(TapeRequest.DEVICE, new byte[0]);
    Device device = Profiles.load(Profiles.DEFAULT).renamed("this terminal");
    for (String setting : answer().data().lines().toList()) {
      String[] parts = setting.split("=", 2);
      device = device.with(parts[0], parts[1], "the bridge, which may be of another release");
    }
    return device;
  }

  /** How a transfer ended. */
  record Result(boolean complete, String report) {
    /** Tells the user, and returns the exit code. */
    int tell() {
      if (complete) {
        Streams.note(report);
      } else {
        Streams.warn(report);
      }
      return (complete ? Outcome.DONE : Outcome.FAULT).exitCode();
    }
  }

  Result punch(Tape tape, int firstRow) throws IOException {
    for (int row = 0; row < tape.length(); row += TapeRequest.LINE_DATA) {
      send(
          TapeRequest.ROWS,
          tape.slice(row, Math.min(tape.length(), row + TapeRequest.LINE_DATA)).bytes());
    }
    send(TapeRequest.PUNCH, String.valueOf(firstRow).getBytes(StandardCharsets.ISO_8859_1));
    return awaitEnd(rows -> {});
  }

  /** Gives the rows to {@code taker} as they are read. */
  Result read(Consumer<byte[]> taker) throws IOException {
    send(TapeRequest.READ, new byte[0]);
    return awaitEnd(taker);
  }

  private Result awaitEnd(Consumer<byte[]> taker) throws IOException {
    while (true) {
      send(TapeRequest.POLL, new byte[0]);
      Answer answer = answer();
      if (answer.reply() != TapeRequest.Reply.BUSY) {
        return new Result(answer.reply() == TapeRequest.Reply.DONE, answer.data());
      }
      if (!answer.data().isEmpty()) {
        taker.accept(answer.data().getBytes(StandardCharsets.ISO_8859_1));
      }
      Threads.sleep(POLL_EVERY);
    }
  }

  private void send(TapeRequest request, byte[] data) throws IOException {
    out.write(request.line(mode.token(), data).getBytes(StandardCharsets.ISO_8859_1));
  }

  private Answer answer() throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    // Keys that were typed ahead may come before a reply.
    Pattern form = Pattern.compile("#" + mode.token() + "([A-Z]+) (\\p{XDigit}*)$");
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Matcher reply = form.matcher(line);
      if (reply.find()) {
        data.writeBytes(HexFormat.of().parseHex(reply.group(2)));
        TapeRequest.Reply kind = TapeRequest.Reply.valueOf(reply.group(1));
        if (kind != TapeRequest.Reply.MORE) {
          return new Answer(kind, data.toString(StandardCharsets.ISO_8859_1));
        }
      }
    }
    throw new IOException("it was hung up");
  }

  static LineFailure lost(IOException cause) {
    return new LineFailure(
        "cannot use the terminal: " + Words.reason(cause) + ". Log in again.", cause);
  }

  @Override
  public void close() throws IOException {
    mode.close();
    in.close();
    out.close();
  }
}
