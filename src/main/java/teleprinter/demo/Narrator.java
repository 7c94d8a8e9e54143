package teleprinter.demo;

/** Shows the captions of a demonstration. */
interface Narrator {
  /** Returns whether a teacher decides when this caption has been up for long enough. */
  boolean show(String sentences, boolean isQuestion);
}
