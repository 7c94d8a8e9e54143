package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Parity;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Difference;
import teleprinter.testing.Samples;

class CompareTest {
  private static Copy copy(String name, int leader, byte[] rows) {
    return Copy.of(name, new Tape(Punched.join(new byte[leader], rows, new byte[leader / 2])));
  }

  private static byte[] content(Random random, int style, int count) {
    byte[] rows = style == 0 ? Punched.prose(Parity.EVEN, count) : new byte[count];
    for (int from = 0; style > 0 && from < count; from += 100) {
      System.arraycopy(Punched.code(random, 100), 0, rows, from, Math.min(100, count - from));
    }
    rows[0] = 0x47;
    rows[count - 1] = 0x47;
    return rows;
  }

  /** A read with a fault at each of these rows. */
  private static byte[] misread(byte[] rows, Set<Integer> places, Random random) {
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    for (int at = 0; at < rows.length; at++) {
      int fault = places.contains(at) ? random.nextInt(4) : -1;
      for (int times = fault == 0 ? 0 : fault == 1 ? 2 : 1; times > 0; times--) {
        read.write(rows[at] ^ (fault > 1 ? 1 << random.nextInt(8) : 0));
      }
    }
    return read.toByteArray();
  }

  @Test
  void eachFaultIsReportedOnceWithItsRowAndTrack() {
    Comparison comparison =
        Comparison.of(
            List.of(
                copy("a", 10, Samples.latin("THE QUICK BROWN FOX JUMPS OVER")),
                copy("b", 31, Samples.latin("THE QUIGK BRWN FOX JUUMPS OVER"))));
    assertThat(comparison.differences())
        .containsExactly(
            new Difference("b", Difference.Kind.HOLE, 17, 38, 1, 3, true),
            new Difference("b", Difference.Kind.DROPPED, 22, 43, 1, 0, false),
            new Difference("b", Difference.Kind.REPEATED, 31, 52, 1, 0, false));
  }

  @Test
  void leaderAndItsDirtAreIgnoredButAFirstRowThatLostItsHoleIsNot() {
    assertThat(
            Comparison.of(
                    List.of(
                        copy("a", 0, Samples.hex("80 80 42 43 80")),
                        copy("b", 9, Samples.hex("04" + "00".repeat(9) + "42 43"))))
                .areSame())
        .isTrue();
    assertThat(
            Comparison.of(
                    List.of(
                        copy("a", 4, Samples.latin("@ABCDEFG")),
                        copy("b", 9, Samples.latin("\0ABCDEFG"))))
                .differences())
        .containsExactly(new Difference("b", Difference.Kind.HOLE, 4, 9, 1, 7, false));
  }

  @Property(seed = "12", tries = 300)
  void threeReadsWithDifferentFaultsMergeToTheOriginal(
      @ForAll long seed, @ForAll @IntRange(max = 1) int style) {
    Random random = new Random(seed);
    byte[] original = content(random, style, 3000);
    List<Integer> places =
        new ArrayList<>(
            IntStream.range(1, 59).map(slot -> 50 * slot + random.nextInt(8)).boxed().toList());
    Collections.shuffle(places, random);
    Comparison comparison =
        Comparison.of(
            IntStream.range(0, 3)
                .mapToObj(
                    c ->
                        copy(
                            "copy " + c,
                            20 + 7 * c,
                            misread(
                                original, Set.copyOf(places.subList(10 * c, 10 * c + 10)), random)))
                .toList());
    assertThat(comparison.reference().tape()).isEqualTo(copy("original", 20, original).tape());
    assertThat(comparison.differences()).hasSize(30);
    assertThat(comparison.undecided()).isEmpty();
  }

  @Test
  void aRowWithNoMajorityIsListedAndGetsEachHolesOwn() {
    Comparison comparison =
        Comparison.of(
            Stream.of("ABCDEAGHIJ", "ABCDEBGHIJ", "ABCDEDGHIJ")
                .map(rows -> copy(rows, 2, Samples.latin(rows)))
                .toList());
    assertThat(comparison.undecided()).containsExactly(7);
    assertThat(comparison.reference().tape().row(7)).isEqualTo('@');
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void longReadsAreLinedUpAcrossADeadTrackAndALostStretch(int style) {
    Random random = new Random(style);
    byte[] original = content(random, style, 100_000);
    byte[] dead = misread(original, Set.of(), random);
    IntStream.range(0, dead.length).forEach(i -> dead[i] &= ~4);
    assertThat(Comparison.of(List.of(copy("a", 9, original), copy("b", 5, dead))).differences())
        .isNotEmpty()
        .allMatch(each -> each.track() == 3);
    byte[] torn =
        Punched.join(
            Arrays.copyOf(original, 40_000), Arrays.copyOfRange(original, 45_000, 100_000));
    assertThat(Comparison.of(List.of(copy("a", 9, original), copy("b", 5, torn))).differences())
        .singleElement()
        .extracting(Difference::kind, Difference::rows)
        .containsExactly(Difference.Kind.DROPPED, 5000);
  }

  @Test
  void unrelatedTapesAreToldApart() {
    for (byte[] other :
        List.of(
            Samples.random(90_000),
            Samples.random(300),
            Punched.prose(Parity.EVEN, 100_000),
            new byte[0])) {
      assertThat(
              Comparison.of(List.of(copy("a", 9, Samples.random(100_000)), copy("b", 5, other)))
                  .unrelated())
          .containsExactly("b");
    }
  }
}
