package teleprinter.demo;

import java.util.function.Supplier;

/** Shows the captions of a demonstration. */
interface Narrator {
  /** Returns whether a teacher decides when this caption has been up for long enough. */
  boolean show(Supplier<String> sentences, boolean isQuestion);
}
