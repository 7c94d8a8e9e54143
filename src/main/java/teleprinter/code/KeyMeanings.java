package teleprinter.code;

import java.util.function.IntConsumer;

/** Turns what is typed on a terminal into what its host is sent. */
public interface KeyMeanings {
  void put(int code, IntConsumer into);
}
