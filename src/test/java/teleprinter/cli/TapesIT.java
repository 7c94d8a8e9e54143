package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import teleprinter.frame.Parity;
import teleprinter.tape.Punched;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Turn;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;

/** The commands that judge, compare and cut tapes, and what the others say of a tape. */
class TapesIT extends ProductTest {
  private static final String BIN = Punched.LEADER + Punched.SMALL_BIN + Punched.LEADER;

  private void writeTapes() throws IOException {
    write("good.ptp", Samples.hex(BIN));
    write("bad.ptp", Samples.hex(BIN.replace("3A00", "3A01")));
    write("noise.ptp", Samples.random(900));
  }

  @Test
  void manyFilesGetALineEachAndOneThatIsMissingStopsNothing() throws IOException {
    writeTapes();
    assertThat(start("tape info good.ptp noise.ptp").exits(0).out().lines())
        .satisfiesExactly(
            good ->
                assertThat(good)
                    .startsWith("good.ptp: good: every checksum holds in 1 BIN program"),
            noise ->
                assertThat(noise).startsWith("noise.ptp: unchecked: nothing could be checked"));
    start("tape info good.ptp bad.ptp").exits(1);
    assertThat(start("tape info gone bad.ptp --json").exits(2).out().lines())
        .satisfiesExactly(
            gone -> assertThat(gone).startsWith("{\"file\":\"gone\",\"error\":"),
            bad ->
                assertThat(bad)
                    .contains(
                        "\"file\":\"bad.ptp\",\"verdict\":\"damaged\"",
                        "\"damaged_rows\":[{\"first_row\":17,\"last_row\":24}]"));
  }

  @Test
  void aTapeThatWasReadTheWrongWayIsTurned() throws IOException {
    byte[] rows = Punched.prose(Parity.EVEN, 300);
    write("t.ptp", Turn.BOTH.applyTo(new Tape(rows)).bytes());
    assertThat(start("tape info t.ptp").exits(1).out())
        .contains("upside down and tail first", "tape turn");
    start("tape turn t.ptp -o right.ptp").exits(0).awaitErr("now good");
    assertThat(bytes("right.ptp")).isEqualTo(rows);
    start("tape turn right.ptp -o again.ptp").exits(2).awaitErr("nothing shows");
  }

  @Test
  void threeReadsGiveTheMajoritysTape() throws IOException {
    writeTapes();
    write("slipped.ptp", Samples.hex("0000" + BIN.replace("3C02", "3C3C02")));
    assertThat(start("tape compare bad.ptp good.ptp slipped.ptp -o best.ptp").exits(1).out())
        .contains(
            "row 20: track 1 has an extra hole in bad.ptp",
            "row 21: repeated in slipped.ptp",
            "wrote best.ptp: good");
    assertThat(json("tape compare best.ptp good.ptp", 0).get("verdict").getAsString())
        .isEqualTo("same");
    assertThat(
            json("tape compare good.ptp noise.ptp good.ptp -o no.ptp", 1)
                .get("verdict")
                .getAsString())
        .isEqualTo("unrelated");
    assertThat(folder.resolve("no.ptp")).doesNotExist();
  }

  @Test
  void twoReadsGiveOneTapeAndSayWhatTheyCannotSettle() throws IOException {
    byte[] rows = Punched.prose(Parity.EVEN, 300);
    rows[200] ^= 1;
    byte[] first = rows.clone();
    first[10] ^= 4;
    first[50] ^= 3;
    write("a.ptp", first);
    byte[] second = rows.clone();
    second[100] ^= 8;
    write("b.ptp", second);
    assertThat(start("tape compare a.ptp b.ptp -o c.ptp").exits(1).out())
        .contains(
            "row 51: tracks 1, 2 differ in b.ptp",
            "- 10 PRINT \"PHE",
            "+ 10 PRINT \"THE",
            "row 11: chose b.ptp, whose parity holds",
            "row 101: chose a.ptp",
            "row 51: NOT settled",
            "row 201: wrong, and the same in every read",
            "in the tape itself");
    rows[50] ^= 3;
    assertThat(bytes("c.ptp")).isEqualTo(rows);
    assertThat(json("tape compare a.ptp b.ptp -o d.ptp", 1).get("no_majority")).hasToString("[51]");
  }

  @Test
  void twoVersionsOfATextAreShownAsLines() throws IOException {
    String text =
        IntStream.range(0, 90)
            .mapToObj(n -> n + " LET X=" + n * 37 + "\r\n")
            .collect(Collectors.joining());
    write("a.ptp", Punched.withParity(Parity.EVEN, text));
    write(
        "b.ptp",
        Punched.withParity(
            Parity.EVEN, text.replace("5 LET X", "5 PRINT Y").replace("22 LET X=814\r\n", "")));
    String report = start("tape compare a.ptp b.ptp").exits(1).out();
    assertThat(report).contains("- 15 LET X=555\n+ 15 PRINT Y=555\n", "- 22 LET X=814\n");
    assertThat(report.lines()).hasSizeLessThan(40);
  }

  @Test
  void aFiveLevelTapeIsTurnedAndJudgedWhateverItsUpperBits() throws IOException {
    write(
        "text",
        "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890\n".repeat(8).getBytes(UTF_8));
    start("tape make text --device model15 -o t.ptp").exits(0);
    byte[] rows = bytes("t.ptp");
    byte[] read = rows.clone();
    byte[] dead = rows.clone();
    for (int i = 0; i < rows.length; i++) {
      read[i] = (byte) (Integer.reverse(rows[i]) >>> 27 | 0xE0);
      dead[i] &= (byte) (i > 100 ? ~0x10 : 0xFF);
    }
    write("read.ptp", read);
    write("dead.ptp", dead);
    start("tape turn read.ptp --device model15 -o right.ptp").exits(0).awaitErr("upside down");
    assertThat(bytes("right.ptp")).isEqualTo(rows);
    assertThat(start("tape info read.ptp").exits(0).out())
        .contains("five-level")
        .doesNotContain("parity");
    assertThat(start("tape info dead.ptp --device model15").exits(1).out())
        .contains("track 5 has no hole")
        .doesNotContain("parity");
  }

  @Test
  void anotherCodeIsPunchedSuggestedAndRead() throws IOException {
    String program = "N010 G01 X-12.5 Y+7/3\n".repeat(3);
    write("text", program.toLowerCase(Locale.ROOT).getBytes(UTF_8));
    start("tape make text --code eia --leader 20 -o t.ptp").exits(0);
    assertThat(bytes("t.ptp")).containsSequence(Samples.hex("45 20 01 20 10 67 20 01 10 37 40"));
    assertThat(start("tape info t.ptp").exits(0).out()).contains("--code eia", "verdict: good");
    start("tape text t.ptp").exits(0).awaitErr("--code eia");
    assertThat(start("tape text t.ptp --code eia").exits(0).out()).isEqualTo(program);
    assertThat(start("tape show t.ptp --code eia").exits(0).out()).contains("45  N ", "80  EOL");
    start("tape text t.ptp --code eia --device model15").exits(2).awaitErr("--device");
    start("tape text t.ptp --code nope").exits(2).awaitErr("eia, fiodec");
  }

  @Test
  void aDamagedBinaryTapeIsAnnouncedAndSentWithoutItsLabel() throws IOException {
    Pty far = port();
    write(
        "t.ptp",
        Punched.join(
            Samples.latin("\0\0MY PROGRAM\032\0\0"), Samples.hex(BIN.replace("3A00", "3A01"))));
    assertThat(
            start("connect port --headless --speed max --reader t.ptp --skip-leader --exit-idle 0")
                .exits(0)
                .err())
        .containsSubsequence("t.ptp is damaged", "--binary", "connected");
    assertThat(far.heard().await(24)).isEqualTo(Samples.hex("42003A013C02023A" + Punched.LEADER));
  }

  @ParameterizedTest
  @CsvSource({"3A00,0,verdict: good", "3A01,1,verdict: damaged"})
  void aReadingEndsWithTheVerdict(String word, int code, String verdict) throws IOException {
    Pty far = port();
    Child product = start("drive port --headless --read-tape t.ptp --exit-idle 0");
    far.heard().await(1);
    far.write(Samples.hex(BIN.replace("3A00", word)));
    assertThat(product.exits(code).out() + product.err()).contains(verdict);
  }

  @Test
  void tapeTextWarnsOfWhatIsNoText() throws IOException {
    writeTapes();
    start("tape text noise.ptp -o t.txt").exits(0).awaitErr("not text");
  }

  @Test
  void anOutlineHasACutForEveryHoleAtTrueSize() throws Exception {
    write("t.ptp", Samples.hex("81 00 FF"));
    start("tape show t.ptp --outline -o t.svg").exits(0);
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("t.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getAttribute("width") + " " + svg.getAttribute("height"))
        .isEqualTo("7.62mm 25.4mm");
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(3 + 10);
    start("tape show t.ptp --strip 2 -o t.dxf").exits(0);
    assertThat(text("t.dxf").lines().filter(Set.of("CIRCLE", "POLYLINE")::contains))
        .hasSize(13 + 2);
    // Track 1 of the first row: 2.34 mm from the top of two strips.
    assertThat(text("t.dxf")).contains("10\n1.27\n20\n53.46\n40\n0.915\n");
  }

  @Test
  void aMergeThatRestsOnParityAloneIsCalledLikely() throws IOException {
    byte[] rows = Punched.prose(Parity.EVEN, 340);
    rows[100] = (byte) 0xA4;
    write("a.ptp", rows);
    rows[100] = (byte) 0x84;
    write("b.ptp", rows);
    assertThat(start("tape compare a.ptp b.ptp -o c.ptp").exits(1).out())
        .contains("A choice by parity is likely")
        .doesNotContain("All are settled");
  }
}
