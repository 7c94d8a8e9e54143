package teleprinter.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import teleprinter.device.Profiles;
import teleprinter.frame.Parity;
import teleprinter.machine.Machine;
import teleprinter.paper.Paper;
import teleprinter.testing.Samples;

/** The machine alone, in bytes a microsecond, which is MB/s. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MachineBenchmark {
  private static final int BYTES = 1 << 16;

  @Param({"lines", "overstrikes"})
  public String input;

  private final Machine machine = new Machine(Profiles.load("model33"), new Paper());
  private byte[] bytes;

  @Setup
  public void makeInput() {
    bytes =
        Arrays.copyOf(
            Samples.latin(
                (input.equals("lines")
                        ? "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\r\n"
                        : "BOLD TYPE\rBOLD TYPE\r\n")
                    .repeat(BYTES)),
            BYTES);
    for (int i = 0; i < BYTES; i++) {
      bytes[i] = (byte) Parity.EVEN.apply(bytes[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(BYTES)
  public long receive() {
    for (byte bits : bytes) {
      machine.receive(bits & 0xFF, 0);
    }
    return machine.paper().version();
  }
}
