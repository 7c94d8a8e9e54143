package teleprinter.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.ArgumentMatchers;
import org.mockito.Mockito;
import teleprinter.testing.Eventually;

class SoundTest {
  private static double loudness(Voice voice, double volume) {
    Mixer mixer = new Mixer();
    mixer.start(voice);
    byte[] bytes = new byte[Voice.RATE / 2 * 2];
    mixer.render(bytes, volume);
    ShortBuffer samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    return IntStream.range(0, samples.limit())
        .map(i -> Math.abs(samples.get(i)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MOTOR")
  void eachVoiceIsHeardOverTheMotorAndFollowsTheVolume(Voice voice) {
    assertThat(loudness(voice, 1))
        .isGreaterThan(1.5 * loudness(Voice.MOTOR, 1))
        .isCloseTo(2 * loudness(voice, 0.5), within(2.0));
  }

  @Test
  void theMotorStopsWhenThereIsNothingToDo() {
    Mixer mixer = new Mixer();
    mixer.start(Voice.BELL);
    assertThat(mixer.isSilent()).isFalse();
    mixer.render(new byte[2 * 3 * Voice.RATE], 1);
    assertThat(mixer.isSilent()).isTrue();
  }

  @Test
  void withNoDeviceItFallsSilent() {
    Speaker speaker =
        new Speaker(
            () -> {
              throw new LineUnavailableException();
            },
            Throwable::printStackTrace);
    speaker.setVolume(1);
    speaker.play(Voice.BELL);
    Eventually.holds(() -> assertThat(speaker.isAudible()).isFalse());
  }

  @Test
  void aStuckDeviceHoldsNobodyUp() throws InterruptedException {
    CountDownLatch writing = new CountDownLatch(1);
    CompletableFuture<Integer> unstuck = new CompletableFuture<>();
    SourceDataLine line = mock(SourceDataLine.class);
    when(line.write(ArgumentMatchers.any(), ArgumentMatchers.anyInt(), ArgumentMatchers.anyInt()))
        .then(
            call -> {
              writing.countDown();
              return unstuck.join();
            });
    Speaker speaker = new Speaker(() -> line, Throwable::printStackTrace);
    speaker.setVolume(1);
    speaker.play(Voice.STRIKE);
    writing.await();
    for (int i = 0; i < 100_000; i++) {
      speaker.play(Voice.BELL);
    }
    unstuck.complete(0);
    Eventually.holds(() -> verify(line, Mockito.atLeastOnce()).close());
  }
}
