package teleprinter.script;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.line.Line;
import teleprinter.line.ProcessEnded;
import teleprinter.line.process.ChildProcess;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * An external command whose standard input and output are the line, with a thread for each
 * direction.
 */
final class CommandProcess {
  private static final int CAPACITY = 1 << 16;

  private static final int ACK = 0x06;
  private static final long ANSWER_TIME = 200 * MILLISECOND;

  private final ChildProcess process;
  private final Runnable wake;
  private final Thread feeder;
  private final SymbolQueue toProcess = new SymbolQueue();
  private final SymbolQueue toLine = new SymbolQueue();

  /** Whether the command has written anything since it was last given input. */
  private boolean asked;

  private boolean ended;
  private String failure = "";

  /** {@code wake} is run, on any thread, when there is something new to do. */
  CommandProcess(String command, Path folder, Runnable wake, Owner owner) throws IOException {
    this.wake = wake;
    process = ChildProcess.onPipes(command, folder);
    feeder = Threads.start("command-input", owner, this::feed);
    Threads.start("command-output", owner, this::drain);
  }

  private void feed() {
    try {
      for (byte[] bytes = awaitInput(); bytes.length > 0; bytes = awaitInput()) {
        boolean alone = isAnswer(bytes[0]);
        taken(process.write(bytes, alone ? 1 : bytes.length));
        if (alone) {
          awaitReply();
        }
        wake.run();
      }
    } catch (IOException closed) {
      // The command has closed its input, so the rest stays unread.
    }
  }

  private synchronized byte[] awaitInput() {
    while (toProcess.isEmpty() && !ended) {
      Threads.await(this, 3600 * SECOND);
    }
    byte[] bytes = new byte[ended ? 0 : Math.min(4096, toProcess.size())];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) toProcess.peek(i);
    }
    return bytes;
  }

  /**
   * Whether this byte is given to the command by itself. An XMODEM sender would otherwise read its
   * last ACK together with the host's prompt, and discard the prompt.
   */
  private synchronized boolean isAnswer(byte first) {
    boolean answer = asked && first == ACK;
    asked = false;
    return answer;
  }

  private synchronized void awaitReply() {
    long giveUp = System.nanoTime() + ANSWER_TIME;
    while (!asked && !ended && System.nanoTime() < giveUp) {
      Threads.await(this, giveUp - System.nanoTime());
    }
  }

  private synchronized void taken(int count) {
    toProcess.drop(count);
  }

  private void drain() {
    short[] symbols = new short[4096];
    try {
      while (true) {
        offer(symbols, process.read(symbols));
        wake.run();
      }
    } catch (IOException e) {
      end(
          e instanceof ProcessEnded end && end.how() == ProcessEnded.How.WELL
              ? ""
              : Words.reason(e));
    }
    wake.run();
  }

  private synchronized void offer(short[] symbols, int count) {
    while (toLine.size() >= CAPACITY && !ended) {
      Threads.await(this, 3600 * SECOND);
    }
    toLine.addAll(symbols, count);
    asked |= count > 0;
    notifyAll();
  }

  private synchronized void end(String why) {
    if (!ended) {
      failure = why;
    }
    ended = true;
    notifyAll();
  }

  synchronized int room() {
    return Math.max(0, CAPACITY - toProcess.size());
  }

  synchronized void give(int bits) {
    toProcess.add(bits);
    notifyAll();
  }

  synchronized int next() {
    if (toLine.size() == CAPACITY) {
      notifyAll();
    }
    return toLine.isEmpty() ? -1 : toLine.remove();
  }

  /** Whether the command has ended, and all its output has been handed on. */
  synchronized boolean isOver() {
    return ended && toLine.isEmpty();
  }

  /** How the command failed, such as "it ended with status 3". Empty if it succeeded. */
  synchronized String failure() {
    return failure;
  }

  /**
   * Ends the command if it is still running. Returns the bytes that it was given and did not read.
   */
  byte[] close() {
    end("it was stopped");
    Threads.join(feeder, 3 * Line.READ_WAIT);
    ByteArrayOutputStream left = new ByteArrayOutputStream();
    left.writeBytes(process.end());
    synchronized (this) {
      for (int i = 0; i < toProcess.size(); i++) {
        left.write(toProcess.peek(i));
      }
    }
    return left.toByteArray();
  }
}
