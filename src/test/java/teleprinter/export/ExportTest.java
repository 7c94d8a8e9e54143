package teleprinter.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import teleprinter.device.Key;
import teleprinter.machine.Machine;
import teleprinter.paper.Paper;
import teleprinter.recording.RecordingReader;
import teleprinter.tape.Tape;
import teleprinter.tape.gauge.Gauge;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class ExportTest {
  private static final String AWKWARD = "<a href=\"x\">&amp; (1) \\ ]]> )Tj";

  @TempDir Path folder;

  private Path paper(String device, String bytes, String name) {
    Machine machine = new Machine(Samples.device(device), new Paper());
    bytes.chars().forEach(bits -> machine.receive(bits, 0));
    Path file = folder.resolve(name);
    PaperExport.save(machine.paper().lines(), machine.device(), file, true);
    return file;
  }

  private static Element svg(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static long ink(BufferedImage image) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .mapToLong(pixel -> 255 - new Color(pixel).getRed())
        .sum();
  }

  private BufferedImage rendered(Path file) throws IOException {
    if (file.toString().endsWith(".pdf")) {
      Tools.output(
          "pdftoppm", "-png", "-singlefile", "-r", "200", file.toString(), file.toString());
    }
    return ImageIO.read(new File(file.toString().replace(".pdf", ".pdf.png")));
  }

  @Test
  void aPdfIsPagedAndSearchable() {
    String pages =
        Tools.output(
            "pdftotext",
            "-layout",
            paper("ascii-1986", AWKWARD + "\r\n_\bu_\bn_\bder\fsecond", "p.pdf").toString(),
            "-");
    assertThat(pages.split("\f"))
        .satisfiesExactly(
            first -> assertThat(first).contains(AWKWARD, "under"),
            second -> assertThat(second).contains("second"));
  }

  @Test
  void aPdfHasTenCharactersToTheInch() {
    Matcher word =
        Pattern.compile("xMin=\"([\\d.]+)\".*xMax=\"([\\d.]+)\"")
            .matcher(
                Tools.output(
                    "pdftotext",
                    "-bbox",
                    paper("model33", "^_".repeat(35), "p.pdf").toString(),
                    "-"));
    assertThat(word.find()).isTrue();
    assertThat(Double.parseDouble(word.group(2)) - Double.parseDouble(word.group(1)))
        .isCloseTo(7 * 72, within(0.2));
  }

  @Test
  void anSvgKeepsTextAsTextAndEveryStrike() throws Exception {
    Element svg = svg(paper("ascii-1986", AWKWARD + "\r\n<\b&", "p.svg"));
    assertThat(svg.getTextContent().lines()).contains(AWKWARD, "<", "&");
    assertThat(svg.getAttribute("width")).isEqualTo("215.9mm");
  }

  @ParameterizedTest
  @ValueSource(strings = {".png", ".pdf"})
  void overstrikesAndTheSubstituteLeaveInk(String ending) throws IOException {
    assertThat(ink(rendered(paper("model33", "O\bX", "two" + ending))))
        .isGreaterThan(ink(rendered(paper("model33", "X", "one" + ending))) * 3 / 2);
    assertThat(ink(rendered(paper("model33 parity-errors=substitute", "C", "bad" + ending))))
        .isPositive();
    assertThat(ink(rendered(paper("model33", "", "none" + ending)))).isZero();
  }

  @Test
  void theTeletypesFaceHasEveryCharacterOfBothWheels() {
    assertThat(IntStream.concat(IntStream.rangeClosed('!', '_'), "↑←".chars()))
        .allSatisfy(
            glyph -> assertThat(TeletypeFace.strokes((char) glyph.intValue())).isNotEmpty());
  }

  @Test
  void printInTheTeletypesFaceIsSearchableBesideLettersThatTheFaceLacks() throws Exception {
    String shown = "<A HREF=\"X\">&AMP; (1) ÄB^C";
    String device = "model33 national=de";
    String sent = "<A HREF=\"X\">&AMP; (1) [B^C";
    assertThat(Tools.output("pdftotext", paper(device, sent, "p.pdf").toString(), "-"))
        .contains(shown);
    assertThat(Tools.output("pdftotext", paper("model33", "A^B_", "q.pdf").toString(), "-"))
        .contains("A↑B←");
    Element svg = svg(paper(device, sent, "p.svg"));
    assertThat(svg.getTextContent().replace("\n", "")).contains(shown);
    assertThat(svg.getElementsByTagName("use").getLength())
        .isEqualTo(shown.replaceAll("[ Ä]", "").length());
  }

  @ParameterizedTest
  @CsvSource({
    "model33,true",
    "model35,true",
    "la36,false",
    "model33 typeface=plain,false",
    "la36 typeface=teletype,true"
  })
  void theProfileChoosesTheFace(String device, boolean teletype) throws IOException {
    assertThat(
            ink(rendered(paper(device, "HELLO", "p.png")))
                == ink(rendered(paper("la36", "HELLO", "plain.png"))))
        .isNotEqualTo(teletype);
  }

  @Test
  void aPngThatWouldBeTooLargeIsRefused() {
    assertThatThrownBy(() -> paper("model33", "A\r\n".repeat(3001), "p.png"))
        .hasMessageContainingAll("3,000 lines", ".pdf");
  }

  @Test
  void aTapeIsDrawnAtTrueSize() throws Exception {
    Tape tape = new Tape(Samples.hex("01 00 00 00 00 00 00 00 00 80"));
    for (Picture format : Picture.values()) {
      TapeExport.save(tape, Gauge.EIGHT, format, folder.resolve("t." + Key.spell(format)));
    }
    Element svg = svg(folder.resolve("t.svg"));
    assertThat(List.of(svg.getAttribute("width"), svg.getAttribute("height")))
        .containsOnly("25.4mm");
    assertThat(Files.readString(folder.resolve("t.svg")))
        .contains(
            "cx=\"1.27\" cy=\"9.96\" r=\"0.585\"",
            "cx=\"1.27\" cy=\"2.34\" r=\"0.915\"",
            "cx=\"24.13\" cy=\"22.66\" r=\"0.915\"");
    BufferedImage png = rendered(folder.resolve("t.png"));
    assertThat(png.getWidth()).isEqualTo(200);
    // The same hole in the PDF, which has margins, and blank tape beside it.
    BufferedImage pdf = rendered(folder.resolve("t.pdf"));
    assertThat(List.of(pdf.getRGB(110, 158), pdf.getRGB(130, 158)))
        .containsExactly(png.getRGB(10, 18), png.getRGB(30, 18))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {110, 9600})
  void sigrokDecodesTheWaveforms(int baud) {
    String recording =
        "teleprinter-recording 1\nset baud="
            + baud
            + "\n0 rx 48 C9 C1\n0.001 tx 41 8D\n0.9 rx 00 FF\n";
    Path file = folder.resolve("w.vcd");
    VcdExport.save(() -> new RecordingReader("r", new StringReader(recording)), file);
    UnaryOperator<String> decode =
        signal ->
            Tools.output(
                    "sigrok-cli",
                    "-I",
                    "vcd",
                    "-i",
                    file.toString(),
                    "-P",
                    "uart:rx=" + signal + ":baudrate=" + baud + ":data_bits=7:parity=even",
                    "-A",
                    "uart=rx-data:rx-parity-err")
                .replace("uart-1: ", "");
    assertThat(decode.apply("rx").lines())
        .containsExactly("48", "49", "41", "Parity error", "00", "7F");
    assertThat(decode.apply("tx").lines()).containsExactly("41", "0D");
  }

  @Test
  void theListOfEndingsHasEveryFormat() {
    assertThat(
            Stream.of(Picture.ENDINGS.split(", | or "))
                .map(ending -> Picture.of(Path.of("a" + ending)).orElseThrow()))
        .containsExactlyInAnyOrder(Picture.values());
  }
}
