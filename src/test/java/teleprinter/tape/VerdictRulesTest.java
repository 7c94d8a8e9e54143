package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.Program;
import teleprinter.tape.survey.Survey;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Damage never hides its check; good accounts for every row; a guess is never damage. */
class VerdictRulesTest {
  private static final byte[] Z = new byte[30];
  private static final String LINES = "10 PRINT \"HELLO THERE\"\r\n20 GOTO 10\r\n";
  private static final byte[] T = Punched.withParity(Parity.EVEN, LINES.repeat(10));
  private static final String[] WORDS =
      "LET X=1 PRINT \"A,B\" GOTO 100 IF Y>2 THEN 35 REM the end of it TAD I 7 (Z+4)*W".split(" ");

  @TempDir Path folder;

  private static Survey survey(byte[]... parts) {
    return Survey.of(new Tape(Punched.join(parts)));
  }

  private static byte[] without(int track, int from, byte[] rows) {
    byte[] dead = rows.clone();
    IntStream.range(from, dead.length).forEach(i -> dead[i] &= (byte) ~(1 << (track - 1)));
    return dead;
  }

  private static byte[] text(Random random, Parity parity, int lines) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < lines; line++) {
      random
          .ints(3 + random.nextInt(6), 0, WORDS.length)
          .forEach(i -> text.append(WORDS[i]).append(' '));
      text.append(line).append("\r\n");
    }
    return Punched.withParity(parity, text.toString());
  }

  private static byte[] otherCode(Random random, int rows) {
    byte[] code = new byte[rows];
    IntStream.range(0, rows)
        .forEach(i -> code[i] = (byte) Parity.ODD.apply(1 + random.nextInt(126)));
    return code;
  }

  /** A tape of sections with gaps, a label and a tail, and the rows that must be checked. */
  private record Made(Tape tape, BitSet checked) {
    static Made of(long seed) {
      Random random = new Random(seed);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      BitSet checked = new BitSet();
      out.writeBytes(Z);
      out.writeBytes(
          switch (random.nextInt(3)) {
            case 0 -> Punched.join(Lettering.of("TAPE " + random.nextInt(999)).bytes(), Z);
            case 1 -> Punched.join(Punched.withParity(Parity.MARK, "DEC-08-LBAA 1971\r\n"), Z);
            default -> new byte[0];
          });
      Format format = Format.values()[1 + random.nextInt(Format.values().length - 1)];
      Parity parity = random.nextBoolean() ? Parity.EVEN : Parity.ODD;
      int kind = random.nextInt(4);
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        BitSet own = new BitSet();
        boolean program = kind == 0 || (kind == 1 && left % 2 == 0);
        byte[] rows =
            program
                ? Punched.program(format, random, own)
                : kind == 2
                    ? otherCode(random, 100 + random.nextInt(500))
                    : text(random, parity, (kind == 1 ? 20 : 2) + random.nextInt(20));
        own.set(0, program ? 0 : rows.length);
        own.stream().forEach(row -> checked.set(out.size() + row));
        out.writeBytes(Punched.join(rows, new byte[(program ? 40 : 12) + random.nextInt(40)]));
        if (kind == 3 && left > 1 && random.nextBoolean()) {
          checked.set(out.size(), out.size() + 2);
          out.writeBytes(Punched.join(Punched.withParity(parity, "NO"), new byte[12]));
        }
      }
      out.writeBytes(Samples.hex(random.nextBoolean() ? "" : "81 42 24 18 24 42 81 C0 E0"));
      return new Made(new Tape(out.toByteArray()), checked);
    }
  }

  @Property(seed = "23", tries = 1500)
  void aSoundTapeIsGoodAndAccountsForEveryRow(@ForAll long seed) {
    Made made = Made.of(seed);
    Survey survey = Survey.of(made.tape());
    assertThat(survey.verdict()).as(survey::summary).isEqualTo(Survey.Verdict.GOOD);
    boolean lines = survey.programs().stream().anyMatch(program -> !program.format().isBinary());
    long others =
        IntStream.range(0, made.tape().length())
            .filter(at -> !made.checked().get(at) && !Tape.isLeader(made.tape().row(at)))
            .filter(at -> !lines || made.tape().row(at) > Ascii.CR)
            .count();
    assertThat((long) survey.uncheckedRows()).as(survey::summary).isBetween(others, others + 40);
    assertThat(survey.summary().contains(" " + survey.uncheckedRows() + " other row"))
        .isEqualTo(survey.uncheckedRows() > 0);
  }

  @Property(seed = "23", tries = 1500)
  void aChangedHoleInWhatWasCheckedIsDamage(@ForAll long seed) {
    Made made = Made.of(seed);
    Random random = new Random(seed);
    BitSet checked = (BitSet) Survey.of(made.tape()).text().checked().clone();
    checked.or(made.checked());
    int[] places = checked.stream().toArray();
    int at = places[random.nextInt(places.length)];
    byte[] rows = made.tape().bytes();
    int track = random.nextInt(8);
    rows[at] ^= (byte) (1 << track);
    // A blank row is fill and a rubout an erasure, and loaders ignore track 7 in a BIN's sum.
    Assume.that(rows[at] != 0 && rows[at] != -1 && !(track == 6 && rows[at + 2] == (byte) 0x80));
    Survey survey = survey(rows);
    assertThat(survey.verdict())
        .as(
            "row %d of %d: %s %s",
            at, rows.length, survey.summary(), HexFormat.of().formatHex(rows, at - 12, at + 12))
        .isEqualTo(Survey.Verdict.DAMAGED);
  }

  @Property(seed = "23", tries = 1500)
  void soIsATrackThatDiesPartWay(@ForAll long seed) {
    Made made = Made.of(seed);
    Random random = new Random(seed);
    int[] places = made.checked().stream().toArray();
    int from = places[places.length / 4 + random.nextInt(places.length * 3 / 4)];
    int atGap = made.checked().previousClearBit(from);
    from = random.nextBoolean() && atGap > places[0] ? atGap : from;
    // A text with a blank track 8 after a program is a sound one, under space parity.
    int track = 1 + random.nextInt(Survey.of(made.tape()).programs().isEmpty() ? 8 : 7);
    byte[] rows = without(track, from, made.tape().bytes());
    Assume.that(
        IntStream.of(places).filter(at -> (rows[at] & 0xFF) != made.tape().row(at)).count() > 2);
    Survey survey = survey(rows);
    Statistics.collect(survey.verdict());
    // Errors can cancel in a sum, and a short program can be damaged past recognising.
    Statistics.coverage(
        found -> found.check(Survey.Verdict.DAMAGED).percentage(share -> share > 98));
  }

  @Property(seed = "23", tries = 1500)
  void sectionsInNoFormatAreNotDamaged(@ForAll long seed) {
    Random random = new Random(seed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int mask = List.of(0xFF, 0x7F, 0x3F, 0x3F).get(random.nextInt(4));
    int always = mask == 0x3F && random.nextBoolean() ? 0x80 : 0;
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int[] values = random.ints(3 + random.nextInt(200), 0, 256).toArray();
      random
          .ints(30 + random.nextInt(600), 0, values.length)
          .forEach(i -> out.write(values[i] & mask | always));
      out.writeBytes(
          Samples.hex((random.nextBoolean() ? "00" : "80").repeat(3 + random.nextInt(400))));
    }
    Survey survey = survey(Z, out.toByteArray());
    Statistics.collect(survey.verdict());
    // Rows of six bits between leaders of 80 pass for a BIN without its track 7, one time in 64.
    Statistics.coverage(
        found -> found.check(Survey.Verdict.DAMAGED).percentage(share -> share < 0.3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aTrackThatIsLostAtAGapIsNamed(int track) {
    Survey survey = survey(Z, T, Z, without(track, 0, T), Z);
    assertThat(survey.track()).as(survey::summary).isEqualTo(track);
    assertThat(survey.cure().toString()).contains("pin for track " + track);
  }

  @ParameterizedTest
  @ValueSource(strings = {"20", "80", "A1"})
  void aLoneWrongRowBetweenTextsIsDamage(String row) {
    assertThat(survey(T, new byte[12], Samples.hex(row), new byte[12], T).damagedRows())
        .containsExactly(new Tape.Section(T.length + 12, T.length + 13));
  }

  @Test
  void everyHoleOfAShortTextAndOfAnotherCodeIsChecked() {
    for (byte[] rows :
        List.of(
            Punched.withParity(Parity.EVEN, "HELLO\r\n"),
            Punched.withParity(Parity.EVEN, "1 REM\r\nEND"),
            otherCode(new Random(1), 150))) {
      assertThat(survey(Z, rows, Z).verdict()).isEqualTo(Survey.Verdict.GOOD);
      for (int hole = 0; hole < 8 * rows.length; hole++) {
        byte[] changed = rows.clone();
        changed[hole / 8] ^= (byte) (1 << hole % 8);
        assertThat(survey(Z, changed, Z).text().wrongRows())
            .as("hole %d", hole)
            .containsExactly(30 + hole / 8);
      }
    }
  }

  @Test
  void thousandsOfScrapsAndWordsOfNearlyNothingAreNotDamaged() {
    Random random = new Random(1);
    ByteArrayOutputStream scraps = new ByteArrayOutputStream();
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    for (int i = 0; i < 8000; i++) {
      random.ints(1 + random.nextInt(9), 0, 256).forEach(scraps::write);
      scraps.writeBytes(new byte[11]);
      random.ints(3, -2, 5).forEach(row -> words.write(row > 1 ? 0 : row));
    }
    assertThat(survey(scraps.toByteArray()).verdict()).isEqualTo(Survey.Verdict.UNCHECKED);
    assertThat(survey(words.toByteArray()).programs()).isEmpty();
  }

  @Test
  void otherMachinesTapesAreUnchecked() {
    String word = "818283";
    String pdp1 =
        word.repeat(30)
            + "80".repeat(9)
            + word
            + "00".repeat(400)
            + word.repeat(20)
            + "808080"
            + word.repeat(100);
    assertThat(survey(Samples.hex(pdp1)).verdict()).isEqualTo(Survey.Verdict.UNCHECKED);
    assertThat(survey(Z, Samples.hex("05234204224304500C".repeat(60)), Z).verdict())
        .isEqualTo(Survey.Verdict.UNCHECKED);
  }

  @Test
  void aDeadTrackInUnknownRowsIsAHintAndInAProgramIsDamage() {
    assertThat(survey(Z, without(2, 0, Punched.code(new Random(2), 900)), Z).summary())
        .startsWith("unchecked")
        .contains("track 2 has no hole");
    byte[] program = Punched.join(Samples.hex("01 00 8A 03"), Punched.code(new Random(2), 900));
    assertThat(survey(Z, without(1, 0, program), Z).summary()).contains("track 1");
    assertThat(survey(without(3, 0, text(new Random(1), Parity.MARK, 30))).summary())
        .startsWith("damaged: track 3");
  }

  @Test
  void track7InTheSumOfABinIsIgnored() {
    assertThat(survey(Samples.hex(Punched.LEADER + "42003A003C02423A" + Punched.LEADER)).summary())
        .isEqualTo("good: every checksum holds in 1 BIN program");
  }

  @Test
  void sRecordsMayWidenAsTheirAddressesGrow() throws IOException {
    Path data = Files.write(folder.resolve("data"), Punched.code(new Random(1), 40));
    String text = Tools.output("srec_cat", data.toString(), "-binary", "-offset", "0xFFFFE0");
    assertThat(text).contains("\nS2", "\nS3");
    assertThat(survey(Samples.latin(text)).verdict()).isEqualTo(Survey.Verdict.GOOD);
  }

  @Test
  void aNovaTapeMayRepeatAWordAndHoldABlockThatIsSkipped() {
    Survey survey =
        survey(
            Z,
            Punched.nova(-2, 0100, Samples.hex("01 02 03 04")),
            Samples.hex("00 00 05 00 41 42 FF 00 00"),
            Punched.nova(-33, 0102, Samples.hex("07 00")),
            Punched.nova(1, 0100, new byte[0]),
            Z);
    assertThat(survey.summary())
        .isEqualTo("good: every checksum holds in 1 NOVA program; 4 other rows went unchecked");
    assertThat(survey.programs().get(0).addresses()).containsExactly(new Program.Range(0100, 0141));
  }

  @ParameterizedTest
  @CsvSource({"89504E470D0A1A0A,PNG", "FFD8FFE0,JPEG", "255044462D312E34,PDF", "504B0304,ZIP"})
  void aFileOfAnotherKindIsNamed(String start, String kind) {
    Survey survey = survey(Samples.hex(start), T);
    assertThat(survey.summary()).startsWith("unchecked").contains("seems to be a " + kind);
    assertThat(survey.warnings("f", false)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(value = Format.class, mode = EnumSource.Mode.EXCLUDE, names = "RIM")
  void aTapeThatLacksItsLastRowIsNotCuredByCleaning(Format format) {
    BitSet checked = new BitSet();
    byte[] rows = Punched.program(format, new Random(3), checked);
    Survey survey = survey(Z, Arrays.copyOf(rows, checked.length() - 1));
    assertThat(survey.verdict()).as(survey::summary).isEqualTo(Survey.Verdict.DAMAGED);
    assertThat(survey.cure().toString()).as(survey::summary).startsWith("Its end is missing");
  }

  @Test
  void oneLargeSoundBlockIsAFormatFoundThoughTheNextIsCut() {
    byte[] block = Punched.join(Samples.hex("0100F2010002"), Samples.random(492), new byte[1]);
    block[block.length - 1] = (byte) -IntStream.range(0, block.length).map(i -> block[i]).sum();
    Survey survey = survey(Z, block, new byte[8], Arrays.copyOf(block, 400));
    assertThat(survey.programs()).map(Program::format).containsExactly(Format.PDP_11);
    assertThat(survey.summary()).startsWith("damaged").contains("the tape ends inside it");
  }

  @Test
  void aTextWithNoTrailerMayBeIncomplete() {
    assertThat(survey(Z, T).summary()).startsWith("good").contains("may be incomplete");
    assertThat(survey(Z, T, Z).summary()).doesNotContain("incomplete");
    assertThat(survey(Z, T, Samples.hex("FF".repeat(20))).summary()).doesNotContain("incomplete");
  }

  @Test
  void aLongTableOfSmallNumbersIsNoProgram() {
    assertThat(survey(Punched.smallNumbers(120_000)).verdict()).isEqualTo(Survey.Verdict.UNCHECKED);
  }
}
