package teleprinter.diagnose;

import teleprinter.system.Threads;

/** The time of a diagnosis. Tests give it a simulated one. */
public interface Stopwatch {
  Stopwatch REAL =
      new Stopwatch() {
        @Override
        public long now() {
          return System.nanoTime();
        }

        @Override
        public void sleep(long nanos) {
          Threads.sleep(nanos);
        }
      };

  long now();

  void sleep(long nanos);
}
