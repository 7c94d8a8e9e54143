package teleprinter.line.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentMatchers;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import teleprinter.device.Profiles;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.system.Os;
import teleprinter.system.Stty;
import teleprinter.testing.Pty;
import teleprinter.testing.Reading;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class SerialLineTest {
  private static final LineSettings MODEL_33 = new LineSettings(110, new Frame(7, Parity.EVEN, 2));

  private static final LineSettings HANDSHAKE =
      new LineSettings(110, MODEL_33.frame(), false, true);

  @TempDir Path folder;

  /** Mockito stands in only for what a pseudo-terminal cannot do. */
  private static SerialPort fakePort(boolean opens) {
    NativeLibrary.load();
    SerialPort port = mock(SerialPort.class);
    when(port.openPort(0)).thenReturn(opens);
    return port;
  }

  private Line open(SerialPort port, LineSettings settings) {
    return open(port, settings, Chip.UNKNOWN, Os.LINUX);
  }

  private Line open(SerialPort port, LineSettings settings, Chip chip, Os os) {
    return SerialLine.open(
        PortSystem.of(os),
        port,
        new SerialLine.Place("port", folder.resolve("none").toString(), false, chip),
        settings,
        false);
  }

  @ParameterizedTest
  @EnumSource(Os.class)
  void weWorkRtsAndObeyCtsOurselves(Os os) throws IOException {
    SerialPort port = fakePort(true);
    when(port.writeBytes(ArgumentMatchers.any(), ArgumentMatchers.anyInt())).thenReturn(1);
    when(port.getCTS()).thenReturn(false, true);
    try (Line line = open(port, HANDSHAKE, Chip.CH340, os)) {
      assertThat(line.write(new byte[1], 1)).isZero();
      verify(port, Mockito.never()).writeBytes(ArgumentMatchers.any(), ArgumentMatchers.anyInt());
      assertThat(line.write(new byte[1], 1)).isOne();
      line.setSignal(Signal.RTS, false);
    }
    verify(port).setFlowControl(SerialPort.FLOW_CONTROL_CTS_ENABLED);
    verify(port).clearRTS();
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX,CH340,stty failed",
    "MAC,CH340,stty failed",
    "WINDOWS,CH340,which byte",
    "LINUX,CDC_ACM,CTS as on"
  })
  void whatAPortCannotDoIsSaid(Os os, Chip chip, String warning) {
    try (Line line = open(fakePort(true), HANDSHAKE, chip, os)) {
      assertThat(line.warnings())
          .hasSize(chip == Chip.CDC_ACM ? 2 : 1)
          .last()
          .asString()
          .contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WINDOWS,5,PuTTY",
    "WINDOWS,1,not a serial port",
    "WINDOWS,22,Plug the adapter in again",
    "WINDOWS,31,Device Manager",
    "WINDOWS,87,refuses 110 baud",
    "WINDOWS,13,system error 13",
    "MAC,16,lsof",
    "MAC,13,System Settings"
  })
  void eachPlatformHasItsOwnCures(Os os, int code, String cure) {
    SerialPort port = fakePort(false);
    when(port.getLastErrorCode()).thenReturn(code);
    assertThatThrownBy(() -> open(port, MODEL_33, Chip.UNKNOWN, os))
        .hasMessageContaining(cure)
        .hasMessageNotContainingAny("fuser", "usermod");
    assertThat(PortSystem.of(os).whereToLook()).doesNotContain("dmesg");
  }

  @ParameterizedTest
  @CsvSource({"LINUX,3", "WINDOWS,2"})
  void oneAndAHalfStopBitsAreAskedForInEachPlatformsWay(Os os, int librarysConstant) {
    SerialPort port = fakePort(true);
    open(port, Profiles.load("t100").line(), Chip.CH340, os).close();
    verify(port).setComPortParameters(50, 5, librarysConstant, SerialPort.NO_PARITY);
  }

  @ParameterizedTest
  @CsvSource({
    "CH340,45.45,46,true",
    "UART,45.45,45,true",
    "PL2303,74.2,75,true",
    "PL2303,50,75,false"
  })
  void aPortGetsItsNearestRateWithinTwoPercent(Chip chip, double asked, int given, boolean near) {
    PortInfo port = new PortInfo("p", chip, chip.lowestRate(), "", "", "", "", "", "", true);
    assertThat(port.nearestRate(asked)).isEqualTo(given);
    assertThat(port.obstacle(asked).isEmpty()).isEqualTo(near);
  }

  @Test
  void aHostAndPortSuggestsTheUrl() {
    assertThatThrownBy(() -> new PortAddress("localhost:2323", false).abilities())
        .hasMessageContaining("telnet://localhost:2323")
        .hasMessageNotContaining("adapter");
  }

  @Test
  void theLibraryIsTheVersionWhosePrivatePartsWeUse() {
    assertThat(NativeLibrary.port("/nowhere/port").getSystemPortPath()).isEqualTo("/nowhere/port");
    assertThat(SerialPort.getVersion()).isEqualTo(NativeLibrary.VERSION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7E2", "7M1", "8N1", "8E1"})
  void aPseudoTerminalCarriesEveryValueAndOpensAgain(String frame) throws IOException {
    try (Pty pty = new Pty(folder.resolve("port"))) {
      Tools.output("stty", "-F", pty.toString(), "ixon", "ixoff", "icrnl", "istrip");
      for (int turn = 1; turn <= 2; turn++) {
        try (Line line =
            new PortAddress(pty.toString(), false)
                .open(new LineSettings(110, Frame.parse(frame).orElseThrow()))) {
          line.writeAll(Samples.allValues());
          assertThat(pty.heard().await(256 * turn)).endsWith(Samples.allValues());
          pty.write(Samples.allValues());
          assertThat(Reading.symbols(line, 256))
              .isEqualTo(IntStream.range(0, 256).boxed().toList());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "13,dialout",
    "11,in use",
    "16,in use",
    "25,not a serial port",
    "2,does not exist",
    "5,Plug the adapter in again",
    "22,refuses 110 baud",
    "999,system error 999"
  })
  void eachFailureToOpenHasItsOwnCure(int code, String cure) {
    SerialPort port = fakePort(false);
    when(port.getLastErrorCode()).thenReturn(code);
    assertThatThrownBy(() -> open(port, MODEL_33))
        .isInstanceOf(LineFailure.class)
        .hasMessageContaining(cure);
  }

  @ParameterizedTest
  @CsvSource({"7E2,false,8,0", "7M2,false,8,0", "7E2,true,7,2", "7N2,false,7,0", "8E2,false,8,2"})
  void theUartDoesParityOnlyWhereItMust(String frame, boolean uart, int dataBits, int parity) {
    SerialPort port = fakePort(true);
    open(port, new LineSettings(110, Frame.parse(frame).orElseThrow(), uart, false)).close();
    verify(port).setComPortParameters(110, dataBits, SerialPort.TWO_STOP_BITS, parity);
    verify(port).setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
  }

  @Test
  void anUnpluggedPortFailsThoughItClaimsToBeOpen() {
    SerialPort port = fakePort(true);
    when(port.isOpen()).thenReturn(true);
    when(port.readBytes(ArgumentMatchers.any(), ArgumentMatchers.anyInt())).thenReturn(-1);
    try (Line line = open(port, MODEL_33)) {
      assertThatThrownBy(() -> line.read(new short[8])).hasMessageContaining("unplugged");
      assertThatThrownBy(() -> line.write(new byte[1], 1)).hasMessageContaining("unplugged");
    }
  }

  @Test
  void errorMarksAreDecodedAcrossReads() {
    ErrorMarks marks = new ErrorMarks(0);
    List<Integer> decoded = new ArrayList<>();
    short[] symbols = new short[2];
    for (byte bits : Samples.hex("41 FF 00 00 FF FF FF 00 42 00")) {
      IntStream.range(0, marks.decode(new byte[] {bits}, 1, symbols))
          .forEach(i -> decoded.add((int) symbols[i]));
    }
    assertThat(decoded).containsExactly(0x41, Symbol.BREAK, 0xFF, 0x42 | Symbol.DAMAGED, 0);
  }

  @Test
  void onMacOsAnUnknownChipsLowRateIsUncheckedAndMarkParityInTheUartIsRefused() {
    try (MockedStatic<Stty> unused = Mockito.mockStatic(Stty.class)) {
      Frame mark = new Frame(7, Parity.MARK, 2);
      try (Line line = open(fakePort(true), new LineSettings(110, mark), Chip.UNKNOWN, Os.MAC)) {
        assertThat(line.warnings())
            .singleElement()
            .asString()
            .contains("rate is unchecked", "FTDI");
      }
      assertThatThrownBy(
              () ->
                  open(
                      fakePort(true), new LineSettings(110, mark, true, false), Chip.CH340, Os.MAC))
          .isInstanceOf(LineFailure.class)
          .hasMessageContaining("parity-by=software");
    }
  }

  @Test
  void onMacOsAnOddRateIsReadBackAndThenLeftAlone() {
    LineSettings odd = new LineSettings(46, new Frame(5, Parity.NONE, 2));
    try (MockedStatic<Stty> stty = Mockito.mockStatic(Stty.class)) {
      stty.when(() -> Stty.speedOf(ArgumentMatchers.any(), ArgumentMatchers.any()))
          .thenReturn(Optional.of("9600"))
          .thenReturn(Optional.of("46"));
      assertThatThrownBy(() -> open(fakePort(true), odd, Chip.CH340, Os.MAC))
          .isInstanceOf(LineFailure.class)
          .hasMessageContaining("would run at 9,600");
      try (Line line = open(fakePort(true), odd, Chip.CH340, Os.MAC)) {
        assertThat(line.warnings())
            .singleElement()
            .asString()
            .contains("macOS")
            .doesNotContain("PATH");
      }
      stty.verify(
          () -> Stty.speedOf(ArgumentMatchers.any(), ArgumentMatchers.any()), Mockito.times(2));
      stty.verifyNoMoreInteractions();
    }
  }
}
