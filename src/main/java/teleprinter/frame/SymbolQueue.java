package teleprinter.frame;

import java.util.Objects;

/** A first-in, first-out queue of {@link Symbol}s that grows as needed. */
public final class SymbolQueue {
  private short[] ring = new short[64];
  private int head;
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(int symbol) {
    reserve(1);
    ring[(head + size++) & (ring.length - 1)] = (short) symbol;
  }

  public void addAll(short[] symbols, int count) {
    reserve(count);
    int tail = (head + size) & (ring.length - 1);
    int first = Math.min(count, ring.length - tail);
    System.arraycopy(symbols, 0, ring, tail, first);
    System.arraycopy(symbols, first, ring, 0, count - first);
    size += count;
  }

  /** The symbol this far behind the head. */
  public int peek(int index) {
    return ring[(head + Objects.checkIndex(index, size)) & (ring.length - 1)];
  }

  public int remove() {
    int symbol = peek(0);
    drop(1);
    return symbol;
  }

  /** Moves up to {@code most} symbols into an array, and returns how many. */
  public int removeInto(short[] symbols, int most) {
    int count = Math.min(size, most);
    copyOut(symbols, count);
    drop(count);
    return count;
  }

  public void drop(int count) {
    head = (head + Objects.checkIndex(count, size + 1)) & (ring.length - 1);
    size -= count;
  }

  public void clear() {
    drop(size);
  }

  private void copyOut(short[] symbols, int count) {
    int first = Math.min(count, ring.length - head);
    System.arraycopy(ring, head, symbols, 0, first);
    System.arraycopy(ring, 0, symbols, first, count - first);
  }

  private void reserve(int more) {
    if (size + more > ring.length) {
      short[] larger = new short[Integer.highestOneBit(size + more - 1) * 2];
      copyOut(larger, size);
      ring = larger;
      head = 0;
    }
  }
}
