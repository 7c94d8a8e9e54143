package teleprinter.line.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortEvent;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentMatchers;
import org.mockito.Mockito;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Symbol;

/** What Wine cannot show, since its ports have no chip, no BREAK and no errors. */
class WindowsPortsTest {
  private final WindowsPorts windows = new WindowsPorts();
  private final SerialPort port = mockPort();
  private final WindowsDriver driver = new WindowsDriver(port, false);

  private static SerialPort mockPort() {
    NativeLibrary.load();
    return mock(SerialPort.class);
  }

  private PortInfo adapter(String name, String serial, String socket) {
    when(port.getSystemPortName()).thenReturn(name);
    when(port.getVendorID()).thenReturn(0x0403);
    when(port.getProductID()).thenReturn(0x6001);
    when(port.getSerialNumber()).thenReturn(serial);
    when(port.getPortLocation()).thenReturn(socket);
    return windows.describe(port);
  }

  @ParameterizedTest
  @ValueSource(strings = {"COM10", "com10:", "\\\\.\\COM10", "//./com10", "\\\\?\\Com10"})
  void everySpellingIsOneName(String spelling) {
    assertThat(windows.canonicalName(spelling)).isEqualTo("COM10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/dev/ttyUSB0", "C:\\tapes\\COM3", "localhost:2323"})
  void aPathIsNoPort(String name) {
    assertThatThrownBy(() -> windows.resolve(windows.canonicalName(name)))
        .isInstanceOf(LineFailure.class);
  }

  @Test
  void aChipThatLacksTheRateIsRefused() {
    assertThat(adapter("COM12", "Unknown", "0-1.1").obstacle(110).orElseThrow())
        .startsWith("COM12 (FTDI) cannot go below 184");
  }

  @ParameterizedTest
  @CsvSource({"A50285BIA,true", "MI_00,false", "5&2D1E3F&0&2,false", "6,false", "Unknown,false"})
  void onlyARealSerialNumberFollowsAnAdapterToAnotherSocket(String serial, boolean follows) {
    PortInfo ours = adapter("COM3", serial, "0-1.1");
    assertThat(ours.isSameAdapter(adapter("COM4", serial, "0-1.2"))).isEqualTo(follows);
    assertThat(ours.isSameAdapter(adapter("COM4", serial, "0-1.1"))).isTrue();
    assertThat(ours.serialNumber()).isEqualTo(follows ? serial : "");
  }

  private List<Integer> readAfter(int event, int... bytes) {
    Mockito.doThrow(new AssertionError("asking clears the port's errors"))
        .when(port)
        .bytesAvailable();
    Mockito.doAnswer(
            call -> {
              byte[] into = call.getArgument(0);
              IntStream.range(0, bytes.length).forEach(i -> into[i] = (byte) bytes[i]);
              return bytes.length;
            })
        .when(port)
        .readBytes(ArgumentMatchers.any(), ArgumentMatchers.anyInt());
    assertThat(driver.getListeningEvents() & event).isEqualTo(event);
    driver.serialEvent(new SerialPortEvent(port, event));
    short[] symbols = new short[16];
    return IntStream.range(0, driver.read(symbols)).mapToObj(i -> (int) symbols[i]).toList();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        SerialPort.LISTENING_EVENT_FRAMING_ERROR,
        SerialPort.LISTENING_EVENT_PARITY_ERROR,
        SerialPort.LISTENING_EVENT_FIRMWARE_OVERRUN_ERROR,
        SerialPort.LISTENING_EVENT_SOFTWARE_OVERRUN_ERROR
      })
  void anErrorMarksTheNewestByteOrElseTheNext(int error) {
    assertThat(readAfter(error, 'A', 'B')).containsExactly(0x41, 0x42 | Symbol.DAMAGED);
    assertThat(readAfter(SerialPort.LISTENING_EVENT_DATA_AVAILABLE, 'C')).containsExactly(0x43);
    assertThat(readAfter(error)).isEmpty();
    assertThat(readAfter(SerialPort.LISTENING_EVENT_DATA_AVAILABLE, 'D'))
        .containsExactly(0x44 | Symbol.DAMAGED);
  }

  @Test
  void aBreakCostsNoByte() {
    assertThat(
            readAfter(
                SerialPort.LISTENING_EVENT_BREAK_INTERRUPT
                    | SerialPort.LISTENING_EVENT_FRAMING_ERROR,
                'A',
                0))
        .containsExactly(0x41, 0, Symbol.BREAK);
  }
}
