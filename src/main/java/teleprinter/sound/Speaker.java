package teleprinter.sound;

import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Plays voices on a thread of its own, which sleeps when the motor has stopped. With no audio
 * device it is silent.
 */
public final class Speaker {
  private static final AudioFormat FORMAT = new AudioFormat(Voice.RATE, 16, 1, true, false);
  private static final int BLOCK = 512;
  private static final int BLOCKS_AHEAD = 6;

  private final Callable<SourceDataLine> device;
  private final Owner owner;

  /** A voice that is asked for many times in one block sounds once. */
  private final Set<Voice> asked = ConcurrentHashMap.newKeySet();

  private volatile @Nullable Thread thread;
  private volatile double volume;
  private volatile boolean absent;

  public Speaker(Owner owner) {
    this(() -> AudioSystem.getSourceDataLine(FORMAT), owner);
  }

  Speaker(Callable<SourceDataLine> device, Owner owner) {
    this.device = device;
    this.owner = owner;
  }

  /** From 0, which is mute, to 1. */
  public void setVolume(double newVolume) {
    volume = newVolume;
  }

  public boolean isAudible() {
    return volume > 0 && !absent;
  }

  /** Never waits. */
  public void play(Voice voice) {
    if (isAudible() && !asked.contains(voice) && asked.add(voice)) {
      wake();
    }
  }

  private synchronized void wake() {
    if (thread == null) {
      thread =
          Threads.start(
              "sound",
              failure -> {
                absent = true;
                owner.failed(failure);
              },
              this::run);
    } else {
      LockSupport.unpark(thread);
    }
  }

  private void run() {
    Mixer mixer = new Mixer();
    while (!absent) {
      if (asked.isEmpty()) {
        LockSupport.park();
        continue;
      }
      try (SourceDataLine line = device.call()) {
        playUntilSilent(line, mixer);
      } catch (Exception | LinkageError noAudio) {
        absent = true;
      }
    }
  }

  private void playUntilSilent(SourceDataLine line, Mixer mixer) throws LineUnavailableException {
    line.open(FORMAT, BLOCK * BLOCKS_AHEAD);
    line.start();
    byte[] block = new byte[BLOCK];
    do {
      for (Voice voice : Voice.values()) {
        if (asked.remove(voice)) {
          mixer.start(voice);
        }
      }
      mixer.render(block, volume * volume);
      line.write(block, 0, block.length);
    } while (!mixer.isSilent());
  }
}
