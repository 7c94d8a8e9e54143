package teleprinter.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;
import teleprinter.paper.Paper;
import teleprinter.station.NoLine;
import teleprinter.station.Station;
import teleprinter.testing.Samples;

class GrowingFileTest {
  @TempDir Path folder;
  private final Station<?> station = NoLine.station(Samples.device("model33"), new Paper());

  @Test
  void aStalledDiskHoldsUpNoWriteAndLosesNone() {
    Path path = folder.resolve("t.ptp");
    CompletableFuture<Boolean> diskIsBack = new CompletableFuture<>();
    GrowingFile file =
        new GrowingFile(
            station,
            pipeFailed ->
                Mockito.mock(
                    RescuableFile.class,
                    Mockito.withSettings()
                        .spiedInstance(new RescuableFile(path, station, pipeFailed))
                        .defaultAnswer(
                            call -> {
                              diskIsBack.join();
                              return call.callRealMethod();
                            })));
    file.writeFrom(0, Samples.latin("AB"));
    file.writeFrom(1, Samples.latin("CD"));
    assertThat(path).isEmptyFile();
    diskIsBack.complete(true);
    file.close();
    assertThat(path).hasContent("ACD");
  }

  @Test
  void rowsThatNoFileTookAreUnsavedAgain() {
    PunchFile punch =
        new PunchFile(
            new GrowingFile(station, pipeFailed -> Mockito.mock(RescuableFile.class)),
            station.equipment());
    station.equipment().punched().punch('A');
    punch.close();
    assertThat(station.equipment().punched().isSaved()).isFalse();
  }

  @Test
  void aWriteThatThrowsEndsTheRunAndTheFileIsStillClosed() {
    RescuableFile disk = Mockito.mock(RescuableFile.class);
    Mockito.when(disk.writeFrom(0, new byte[0])).thenThrow(new IllegalStateException("injected"));
    GrowingFile file = new GrowingFile(station, pipeFailed -> disk);
    file.writeFrom(0, new byte[0]);
    file.close();
    assertThat(station.crash().orElseThrow()).hasMessage("injected");
    Mockito.verify(disk).close();
  }
}
