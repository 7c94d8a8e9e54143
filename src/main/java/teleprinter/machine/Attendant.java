package teleprinter.machine;

import static teleprinter.ascii.Ascii.NUL;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.hooks.Borrower;
import teleprinter.machine.hooks.JobHandle;
import teleprinter.machine.hooks.Listener;
import teleprinter.machine.send.CommandJob;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobState;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;

/**
 * Lets a script operate a {@link Machine} or a {@link Driver} through the same methods. This class
 * is for Teleprinter's own use.
 */
public abstract sealed class Attendant {
  private final AbstractEquipment equipment;
  final LineEndpoint endpoint;
  private @Nullable CommandJob command;
  private boolean wasPrinting;

  private Attendant(AbstractEquipment equipment) {
    this.equipment = equipment;
    endpoint = equipment.endpoint();
  }

  public static Attendant of(Equipment equipment) {
    return equipment instanceof Machine machine
        ? new OfMachine(machine)
        : new OfDriver((Driver) equipment);
  }

  /** Does what {@link Equipment#sendText} does, and returns the job. */
  public final JobHandle startText(String name, CodeSource text, Pacing pacing) {
    return equipment.startText(name, text, pacing);
  }

  /** Sends keys that must obey delays and DC3, as a text does. They are never a program. */
  public final JobHandle startKeys(String name, CodeSource keys, Pacing pacing) {
    return equipment.startFitted(name, keys, pacing);
  }

  /** The user chose the frame, so a few parity errors are no reason to advise another. */
  public final void trustFrame() {
    endpoint.statistics.trustFrame();
  }

  /** Whether a program is being sent, or waits to be. */
  public final boolean isSendingProgram() {
    return endpoint.programs.program() != null;
  }

  /** Whether keys are kept off the line, because of a program. */
  public final boolean barsKeys() {
    return endpoint.programs.barsKeys();
  }

  /**
   * Sends a tape from a row, counted from 0, to its end. Returns the job, or nothing if no rows are
   * left.
   */
  public abstract Optional<JobHandle> startTape(String name, Tape tape, int firstRow);

  /** As {@link #startTape}, for a caller that does not need the job. */
  public void sendTape(String name, Tape tape, int firstRow) {
    startTape(name, tape, firstRow);
  }

  /**
   * Starts to put what the far end sends on {@link Equipment#punched}, after the rows in {@code
   * begun}, which have already come. Returns the job that does this, or nothing if the punching
   * goes on until {@link #stopTakingTape}.
   */
  public abstract Optional<JobHandle> startTakingTape(Tape begun, long now);

  /** As {@link #startTakingTape}, but returns only the job's name. */
  public Optional<String> takeTape(Tape begun, long now) {
    return startTakingTape(begun, now).map(JobHandle::name);
  }

  public abstract void stopTakingTape();

  /** Whether receiving a tape is an exclusive job, which keeps each row exactly as it arrived. */
  public abstract boolean takingTapeHoldsLine();

  /** Whether anything waits to be handed to the line. */
  public abstract boolean isSending();

  /** Whether a key waits to be handed to the line. */
  public abstract boolean isTyping();

  /** Treats a row that an external command left unread as if it had just been received. */
  public abstract void giveBack(int row, long now);

  public final void listen(Listener listener) {
    endpoint.receiver.listen(listener);
  }

  public final void dismiss(Listener listener) {
    endpoint.receiver.dismiss(listener);
  }

  /** Gives the line to an external command. The equipment should already be in binary mode. */
  public final void lend(Borrower borrower, long now) {
    // Printing is switched off so that a replay of the recording does not print the transfer
    // either.
    wasPrinting = equipment.status().printing();
    equipment.operate(Operation.PRINTING_OFF, now);
    command = endpoint.sender.add(new CommandJob(borrower));
  }

  /** Whether the borrower may have more for the line, or the line has not yet taken it all. */
  public final boolean isLent() {
    return command != null && !command.isWhole();
  }

  public final void takeBack(long now) {
    if (command != null) {
      command.apply(JobState.Event.CANCEL);
    }
    command = null;
    equipment.operate(Operation.CATCH_UP, now);
    equipment.operate(wasPrinting ? Operation.PRINTING_ON : Operation.PRINTING_OFF, now);
  }

  private static final class OfMachine extends Attendant {
    private final Machine machine;

    OfMachine(Machine machine) {
      super(machine);
      this.machine = machine;
    }

    @Override
    public Optional<JobHandle> startTape(String name, Tape tape, int firstRow) {
      tape.checkCarriedBy(machine.device().line(), name);
      machine.reader().load(name, tape, firstRow);
      machine.reader().setStopsAtSections(false);
      machine.reader().setLever(TapeReader.Lever.START);
      return Optional.ofNullable(machine.reader().job());
    }

    @Override
    public Optional<JobHandle> startTakingTape(Tape begun, long now) {
      machine.punch().setOn(true);
      IntStream.range(0, begun.length())
          .map(begun::row)
          .forEach(row -> machine.printing.selector.punch(row, Ascii.code(row)));
      return Optional.empty();
    }

    @Override
    public void stopTakingTape() {
      machine.punch().setOn(false);
    }

    @Override
    public boolean takingTapeHoldsLine() {
      return false;
    }

    @Override
    public boolean isSending() {
      return machine.side().sender.hasMore();
    }

    @Override
    public boolean isTyping() {
      return machine.side().keys.hasMore();
    }

    /**
     * The row was recorded while printing was off, so it is recorded again as a copy for a replay
     * to print.
     */
    @Override
    public void giveBack(int row, long now) {
      machine.printing.tellingOfCopies(() -> endpoint.receiver.decode(row, now));
    }
  }

  private static final class OfDriver extends Attendant {
    private final Driver driver;

    OfDriver(Driver driver) {
      super(driver);
      this.driver = driver;
    }

    @Override
    public Optional<JobHandle> startTape(String name, Tape tape, int firstRow) {
      return Optional.of(driver.startPunching(name, tape, firstRow));
    }

    @Override
    public Optional<JobHandle> startTakingTape(Tape begun, long now) {
      Job reading = driver.startReading();
      IntStream.range(0, begun.length()).forEach(i -> reading.take(begun.row(i), NUL, now));
      return Optional.of(reading);
    }

    /** Nothing needs stopping, because the job ends by itself when the tape does. */
    @Override
    public void stopTakingTape() {}

    @Override
    public boolean takingTapeHoldsLine() {
      return true;
    }

    @Override
    public boolean isSending() {
      return endpoint.sender.hasMore();
    }

    @Override
    public boolean isTyping() {
      return driver.keys.hasMore();
    }

    @Override
    public void giveBack(int row, long now) {
      endpoint.receiver.decode(row, now);
    }
  }
}
