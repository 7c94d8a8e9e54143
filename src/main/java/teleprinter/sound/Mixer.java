package teleprinter.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Mixes the active sounds into 16-bit little-endian samples. The motor keeps running for a while
 * after the last sound.
 */
final class Mixer {
  private static final int MOTOR_RUNS_ON = 3 * Voice.RATE;
  private static final int MOST_AT_ONCE = 12;

  private final Map<Voice, float[]> sounds = new EnumMap<>(Voice.class);
  private final List<FloatBuffer> sounding = new ArrayList<>();
  private int motorLeft;
  private int motorAt;

  void start(Voice voice) {
    motorLeft = MOTOR_RUNS_ON;
    if (voice == Voice.MOTOR) {
      return;
    }
    if (sounding.size() == MOST_AT_ONCE) {
      sounding.remove(0);
    }
    sounding.add(FloatBuffer.wrap(sounds.computeIfAbsent(voice, Voice::synthesise)));
  }

  boolean isSilent() {
    return motorLeft == 0;
  }

  void render(byte[] out, double volume) {
    float[] motor = sounds.computeIfAbsent(Voice.MOTOR, Voice::synthesise);
    ShortBuffer samples = ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    while (samples.hasRemaining()) {
      double sum = motor[motorAt] * Math.min(1, (double) motorLeft / Voice.RATE);
      motorAt = (motorAt + 1) % motor.length;
      motorLeft = Math.max(0, motorLeft - 1);
      for (FloatBuffer sound : sounding) {
        sum += sound.hasRemaining() ? sound.get() : 0;
      }
      samples.put((short) (Math.tanh(sum) * volume * Short.MAX_VALUE));
    }
    sounding.removeIf(sound -> !sound.hasRemaining());
  }
}
