package teleprinter.script;

import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import teleprinter.frame.SymbolQueue;
import teleprinter.system.Os;
import teleprinter.system.Shells;
import teleprinter.system.Threads;

/** A command that has the line as its standard input and output. Its errors go to ours. */
final class LentProgram {
  private static final int CAPACITY = 1 << 16;

  /**
   * After the command, this gathers what it left unread, which is often the host's next prompt. Its
   * closed output tells us to stop giving it more.
   */
  private static final String THEN_GATHER =
      "/bin/sh -c -- \"$0\"; status=$?; exec >&-; cat >\"$1\"; exit $status";

  private final Process process;
  private final Path unread;
  private final Runnable wake;
  private final SymbolQueue toProgram = new SymbolQueue();
  private final SymbolQueue toLine = new SymbolQueue();
  private boolean outputEnded;

  /** {@code wake} is run, on any thread, when there is something new to do. */
  LentProgram(String command, Path folder, Runnable wake) throws IOException {
    this.wake = wake;
    unread = Files.createTempFile("teleprinter", null);
    List<String> words =
        Os.CURRENT == Os.WINDOWS
            ? Shells.running(command, Os.CURRENT)
            : List.of("/bin/sh", "-c", THEN_GATHER, command, unread.toAbsolutePath().toString());
    try {
      process =
          new ProcessBuilder(words)
              .directory(folder.toAbsolutePath().toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      Files.delete(unread);
      throw e;
    }
    Threads.start("lent-input", this::feed);
    Threads.start("lent-output", this::drain);
  }

  private void feed() {
    try (OutputStream in = process.getOutputStream()) {
      for (byte[] bytes = awaitInput(); bytes.length > 0; bytes = awaitInput()) {
        in.write(bytes);
        in.flush();
        wake.run();
      }
    } catch (IOException readsNoMore) {
      // Its status will tell whether that was meant.
    }
  }

  private synchronized byte[] awaitInput() {
    while (toProgram.isEmpty() && !outputEnded) {
      Threads.await(this, 3600 * SECOND);
    }
    byte[] bytes = new byte[toProgram.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) toProgram.remove();
    }
    return bytes;
  }

  private void drain() {
    byte[] bytes = new byte[4096];
    try (InputStream out = process.getInputStream()) {
      for (int count = out.read(bytes); count >= 0; count = out.read(bytes)) {
        offer(bytes, count);
        wake.run();
      }
    } catch (IOException ended) {
      // As at the end of its output.
    }
    endOutput();
    process.onExit().join();
    wake.run();
  }

  private synchronized void offer(byte[] bytes, int count) {
    while (toLine.size() >= CAPACITY && !outputEnded) {
      Threads.await(this, 3600 * SECOND);
    }
    for (int i = 0; i < count; i++) {
      toLine.add(bytes[i] & 0xFF);
    }
  }

  private synchronized void endOutput() {
    outputEnded = true;
    notifyAll();
  }

  synchronized int room() {
    return outputEnded ? 0 : Math.max(0, CAPACITY - toProgram.size());
  }

  synchronized void give(int bits) {
    toProgram.add(bits);
    notifyAll();
  }

  synchronized int next() {
    if (toLine.size() == CAPACITY) {
      notifyAll();
    }
    return toLine.isEmpty() ? -1 : toLine.remove();
  }

  /** Whether it has ended, and all that it wrote has been handed on. */
  synchronized boolean isOver() {
    return outputEnded && toLine.isEmpty() && !process.isAlive();
  }

  int status() {
    return process.exitValue();
  }

  /** Ends it if it is running, and returns what it was given and did not read. */
  byte[] close() {
    Shells.end(
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList(), SECOND);
    endOutput();
    ByteArrayOutputStream left = new ByteArrayOutputStream();
    try {
      left.writeBytes(Files.readAllBytes(unread));
      Files.delete(unread);
    } catch (IOException gone) {
      // The recording still has those bytes.
    }
    left.writeBytes(awaitInput());
    return left.toByteArray();
  }
}
