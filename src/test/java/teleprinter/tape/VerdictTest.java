package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.Program;
import teleprinter.tape.survey.Survey;
import teleprinter.tape.survey.Turn;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** No false alarm, and no miss. */
class VerdictTest {
  @Test
  void aShortProgramInLongLeaderIsKnownTailFirst() {
    String leader = "80".repeat(120);
    assertThat(Survey.of(new Tape(Samples.hex(leader + "3A 02 02 3C 00 3A 00 42" + leader))).turn())
        .isEqualTo(Turn.TAIL_FIRST);
  }

  private static final String L = "80808080808080808080808080808080";
  private static final String P = Punched.SMALL_BIN;
  private static final String BLANK = "0000000000000000000000000000000000000000";
  private static final String RIM_WORDS = "4200070142010702420207034203070442040705";
  private static final String TWENTY_RIM = RIM_WORDS + RIM_WORDS + RIM_WORDS + RIM_WORDS;

  @TempDir Path folder;

  private static Survey survey(byte[] rows) {
    return Survey.of(new Tape(rows));
  }

  private static List<Format> formats(Survey survey) {
    return survey.programs().stream().map(Program::format).toList();
  }

  @ParameterizedTest
  @CsvSource({
    L + P + L + BLANK + "81422418244281, GOOD, BIN, PROGRAM TAIL",
    L + P + L + "9A" + BLANK + ", GOOD, BIN, PROGRAM STALE",
    L + P + L + "9A" + BLANK + "1122" + L + "42003A0011" + L + ", GOOD, BIN, PROGRAM STALE",
    L + P + L + "42003A013C02023A" + L + ", DAMAGED, BIN BIN, PROGRAM PROGRAM",
    L + TWENTY_RIM + BLANK + ", UNCHECKED, RIM, PROGRAM",
    TWENTY_RIM + ", UNCHECKED, RIM, PROGRAM",
    L + TWENTY_RIM + P + L + ", GOOD, RIM BIN, PROGRAM PROGRAM",
    "80" + "C8" + P + "80" + ", GOOD, BIN, PROGRAM",
    L + "FFC5D28D8AFF" + P + L + ", GOOD, BIN, PROGRAM",
    L + "7F090909060000007F404040" + L + P + L + ", GOOD, BIN, LABEL PROGRAM",
    L + RIM_WORDS + "42000701070242" + RIM_WORDS + L + ", DAMAGED, RIM, PROGRAM"
  })
  void whatSurroundsAPdp8ProgramIsNamedAndIsNoFault(
      String rows, Survey.Verdict verdict, String formats, String kinds) {
    Survey survey = survey(Samples.hex(rows));
    assertThat(survey.verdict()).as(survey::summary).isEqualTo(verdict);
    assertThat(formats(survey)).map(Format::id).containsExactly(formats.split(" "));
    assertThat(survey.parts()).map(part -> part.kind().name()).containsExactly(kinds.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3C", "3C 04", "3C FF", "3C 01 10 10 05 25", "00 3C 01 10 10 05 24"})
  void aLoaderThatEndsLikeARecordIsNoFault(String ending) {
    byte[] rows = Punched.program(Format.MITS, new Random(4), new BitSet());
    byte[] last = Samples.hex(ending);
    System.arraycopy(last, 0, rows, 20 + 0xAE - last.length, last.length);
    Survey survey = survey(rows);
    assertThat(survey.verdict()).as(survey::summary).isEqualTo(Survey.Verdict.GOOD);
  }

  private static byte[] surrounding(Random random, boolean before, Format format) {
    byte[] noise = new byte[random.nextInt(before ? 30 : 3000)];
    random.nextBytes(noise);
    byte[] blank = new byte[20 + random.nextInt(40)];
    byte[] thing =
        switch (random.nextInt(6)) {
          case 0 -> new byte[0];
          case 1 ->
              Punched.withParity(
                  Parity.WITH_BIT.get(random.nextInt(4)),
                  "MAINDEC-8E-D" + random.nextInt(9999) + " TEST 2\r\n\032");
          case 2 -> Lettering.of("TAPE " + random.nextInt(99999) + " (C) 1974").bytes();
          case 3 ->
              Samples.hex("81 42 24 18 24 42 81".repeat(1 + random.nextInt(9)) + "C0 E0 F0 FF");
          case 4 -> noise;
          default ->
              format.isPdp8() && !before
                  ? Punched.join(
                      Samples.hex("9A 00 00 00"),
                      Arrays.copyOfRange(
                          Punched.program(Format.BIN, random, new BitSet()),
                          17 + random.nextInt(20),
                          200))
                  : blank;
        };
    return thing != noise && thing.length > 0 && thing[0] == (byte) 0x9A
        ? thing
        : Punched.join(blank, thing, blank);
  }

  @Property(seed = "12", tries = 4000)
  void anyLabelTailOrLeaderLeavesASoundProgramGood(@ForAll Format format, @ForAll long seed) {
    Random random = new Random(seed);
    byte[] program = Punched.program(format, random, new BitSet());
    Survey survey =
        survey(
            Punched.join(
                surrounding(random, true, format), program, surrounding(random, false, format)));
    assertThat(formats(survey)).as(survey::summary).containsExactly(format);
    assertThat(survey.verdict())
        .as(survey::summary)
        .isEqualTo(format == Format.RIM ? Survey.Verdict.UNCHECKED : Survey.Verdict.GOOD);
  }

  @Property(seed = "12", tries = 18)
  void anyOneChangedHoleInCheckedDataIsFound(
      @ForAll Format format, @ForAll @IntRange(min = 1, max = 2) int seed) {
    BitSet checked = new BitSet();
    Random random = new Random(seed);
    byte[] label = surrounding(random, true, format);
    byte[] rows = Punched.join(label, Punched.program(format, random, checked), new byte[30]);
    for (int hole :
        checked.stream()
            .filter(row -> row < checked.nextSetBit(0) + 150 || row > checked.length() - 100)
            .flatMap(row -> IntStream.range(8 * row, 8 * row + 8))
            .toArray()) {
      if (format == Format.BIN && hole == 8 * (checked.length() - 2) + 6) {
        continue; // Loaders ignore track 7 in the sum.
      }
      byte[] damaged = rows.clone();
      damaged[label.length + hole / 8] ^= (byte) (1 << hole % 8);
      Survey survey = survey(damaged);
      assertThat(survey.verdict())
          .as("row %d of %s, track %d", hole / 8, format, hole % 8 + 1)
          .isEqualTo(Survey.Verdict.DAMAGED);
      assertThat(survey.turn()).isEqualTo(Turn.NONE);
    }
  }

  @Property(seed = "12", tries = 1500)
  void soIsASlippedRowAndSoIsHeavyDamage(
      @ForAll Format format, @ForAll long seed, @ForAll boolean heavy) {
    Assume.that(format != Format.RIM);
    BitSet checked = new BitSet();
    Random random = new Random(seed);
    byte[] rows = Punched.join(Punched.program(format, random, checked), new byte[30]);
    int[] places = checked.stream().toArray();
    int at = places[random.nextInt(places.length)];
    byte[] damaged = rows.clone();
    if (heavy) {
      IntStream.concat(
              IntStream.of(at),
              IntStream.of(places).filter(row -> row != at && random.nextInt(15) == 0))
          .forEach(row -> damaged[row] ^= (byte) (1 << random.nextInt(8)));
    }
    Assume.that(heavy || rows[at] != 0);
    Survey survey =
        survey(
            heavy
                ? damaged
                : Punched.join(
                    Arrays.copyOf(rows, at), Arrays.copyOfRange(rows, at + 1, rows.length)));
    // A short program can be damaged past recognising, and two errors can cancel in a sum.
    Statistics.collect(survey.verdict());
    Statistics.coverage(
        found -> {
          found.check(Survey.Verdict.DAMAGED).percentage(share -> share > 85);
          found.check(Survey.Verdict.GOOD).percentage(share -> share < 0.5);
        });
  }

  @Property(seed = "12", tries = 1500)
  void randomRowsAreNeverGivenAFormatOrAVerdict(
      @ForAll long seed,
      @ForAll @IntRange(min = 30, max = 4000) int count,
      @ForAll @IntRange(max = 4) int style) {
    Random random = new Random(seed);
    byte[] rows = new byte[count];
    for (int i = 0; i < count; i++) {
      int any = random.nextInt(256);
      // Like the tapes of the PDP-1, of five-level machines, and of sparse or small numbers.
      rows[i] =
          (byte)
              switch (style) {
                case 1 -> 0x80 | (random.nextInt(3) == 0 ? 0 : any & 077);
                case 2 -> any & 037;
                case 3 -> random.nextBoolean() ? 0 : any;
                case 4 -> i % 2 == 1 ? 0 : any >> random.nextInt(7);
                default -> any;
              };
    }
    Survey survey = survey(Punched.join(new byte[20], rows, new byte[20]));
    assertThat(survey.verdict()).as(survey::summary).isEqualTo(Survey.Verdict.UNCHECKED);
    assertThat(survey.programs()).isEmpty();
  }

  @Property(seed = "12", tries = 500)
  void textIsGoodInAnySurroundingsUntilAHoleChanges(@ForAll long seed, @ForAll boolean even) {
    Random random = new Random(seed);
    byte[] text = Punched.prose(even ? Parity.EVEN : Parity.ODD, 68 * (1 + random.nextInt(9)));
    byte[] label = surrounding(random, true, Format.KIM);
    byte[] tail = Samples.hex(BLANK + "81422418244281C0E0");
    assertThat(survey(Punched.join(label, text, tail)).verdict()).isEqualTo(Survey.Verdict.GOOD);
    int row = random.nextInt(text.length);
    text[row] ^= (byte) (1 << random.nextInt(8));
    // A row with every hole is a rubout, which is how a typist erases.
    Assume.that(text[row] != (byte) 0xFF);
    assertThat(survey(Punched.join(label, text, tail)).text().wrongRows())
        .containsExactly(label.length + row);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void aTrackThatFailsAlwaysOrNowAndThenIsNamed(int track) {
    for (int every : new int[] {1, 7}) {
      byte[] rows = Punched.prose(Parity.EVEN, 900);
      for (int i = 0; i < rows.length; i += every) {
        rows[i] &= (byte) ~(1 << (track - 1));
      }
      Survey survey = survey(rows);
      assertThat(survey.summary()).startsWith("damaged").contains("track " + track);
    }
  }

  @Test
  void scatteredErrorsAreDamageInNoOneTrack() {
    byte[] rows = Punched.prose(Parity.EVEN, 900);
    for (int i = 0; i < rows.length; i += 15) {
      rows[i] ^= (byte) (1 << i % 8);
    }
    assertThat(survey(rows))
        .extracting(Survey::verdict, Survey::track)
        .containsExactly(Survey.Verdict.DAMAGED, 0);
  }

  @Test
  void aHabitOfThePunchAndAParityThatChecksNothingAreNoFault() {
    byte[] rows = Punched.prose(Parity.EVEN, 900);
    IntStream.range(0, rows.length)
        .filter(i -> rows[i] == (byte) 0x8D)
        .forEach(i -> rows[i] = 0x0D);
    assertThat(survey(rows).verdict()).isEqualTo(Survey.Verdict.GOOD);
    assertThat(survey(Punched.prose(Parity.MARK, 900)).summary())
        .startsWith("unchecked: nothing could be checked");
  }

  @Property(seed = "12", tries = 300)
  void aTurnedTapeIsRecognised(
      @ForAll Format format, @ForAll Turn turn, @ForAll long seed, @ForAll boolean text) {
    byte[] rows =
        text
            ? Punched.prose(Parity.WITH_BIT.get(format.ordinal() % 4), 600)
            : Punched.join(
                new byte[20],
                Punched.program(format, new Random(seed), new BitSet()),
                new byte[20]);
    assertThat(Survey.of(turn.applyTo(new Tape(rows))).turn()).isEqualTo(turn);
  }

  @ParameterizedTest
  @CsvSource({"Dec_Binary,PDP_11", "MOS_Technologies,KIM", "Motorola,SREC", "Intel,IHEX"})
  void srecordsTapesAreGoodWithTheirAddresses(String option, Format format) throws IOException {
    Path file = folder.resolve("t");
    Tools.output(
        "srec_cat",
        "-generate",
        "512",
        "700",
        "-repeat-data",
        "1",
        "0",
        "0",
        "200",
        "-generate",
        "800",
        "840",
        "-constant",
        "0",
        "-execution-start-address=512",
        "-o",
        file.toString(),
        "-" + option);
    Survey survey = Survey.of(Tape.read(file));
    assertThat(survey.verdict()).isEqualTo(Survey.Verdict.GOOD);
    assertThat(survey.parts()).hasSize(1);
    Program program = survey.programs().get(0);
    assertThat(program.format()).isEqualTo(format);
    assertThat(program.addresses())
        .containsExactly(new Program.Range(512, 699), new Program.Range(800, 839));
    assertThat(program.entry())
        .isEqualTo(format == Format.KIM ? OptionalLong.empty() : OptionalLong.of(512));
  }

  @ParameterizedTest
  @CsvSource({"pdp8,BIN", "pdp11,PDP_11", "hp2100,HP_ABS", "dgnova,NOVA"})
  void simhsLoadersAgree(String simulator, Format format) throws IOException {
    Tools.simh(simulator);
    BitSet checked = new BitSet();
    byte[] rows = Punched.join(Punched.program(format, new Random(1), checked), new byte[20]);
    for (boolean sound : new boolean[] {true, false}) {
      rows[checked.nextSetBit(0) + 7] ^= (byte) (sound ? 0 : 2);
      Path file = Files.write(folder.resolve("t.bin"), rows);
      Path commands = Files.writeString(folder.resolve("load.ini"), "load " + file + "\nexit\n");
      String said = Tools.output(simulator, commands.toString());
      assertThat(said.contains("error")).as(said).isEqualTo(!sound);
      assertThat(survey(rows).verdict())
          .isEqualTo(sound ? Survey.Verdict.GOOD : Survey.Verdict.DAMAGED);
    }
  }

  @Test
  void remarksBetweenRecordsAndABareEndAreNoFault() {
    String text =
        "LOAD THIS AT 0200\r\n"
            + "S1050200AABB93\r\n"
            + "\023\177\177* PART 2, 1977\r\n"
            + "S1050202CCDD4D\r\n"
            + "S9\r\n";
    assertThat(survey(Punched.withParity(Parity.MARK, text)).summary())
        .startsWith("good: every checksum holds in 1 SREC program");
  }

  @Test
  void hpsRelocatableFormatIsNotTakenForItsAbsoluteOne() {
    String record = "0600 6001 6067 0011 0022 0033" + "00".repeat(8);
    assertThat(survey(Samples.hex(BLANK + record.repeat(12))).verdict())
        .isEqualTo(Survey.Verdict.UNCHECKED);
  }
}
