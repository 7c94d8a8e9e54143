package teleprinter.text;

/**
 * How a text file is fitted to paper.
 *
 * @param width the columns of a line; 0 if unknown
 * @param tabColumns the columns between tab stops
 * @param wrapsWords a line that is too long is broken between words
 * @param dropsColours escape sequences for colours, titles and links are left out
 */
public record Layout(int width, int tabColumns, boolean wrapsWords, boolean dropsColours) {
  public static final Layout AS_IT_IS = new Layout(0, 8, false, false);
}
