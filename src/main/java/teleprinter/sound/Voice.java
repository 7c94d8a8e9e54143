package teleprinter.sound;

import java.util.Random;

/** One of the machine's sounds. */
public enum Voice {
  MOTOR(1),
  STRIKE(0.09),
  SPACE(0.06),
  RETURN(0.26),
  FEED(0.08),
  BELL(0.9),
  READER(0.04),
  PUNCH(0.07),
  CHATTER(0.3);

  static final int RATE = 22_050;

  private final double seconds;

  Voice(double seconds) {
    this.seconds = seconds;
  }

  /** The sound, between -1 and 1. The motor's is a whole number of turns, so that it loops. */
  float[] synthesise() {
    Random random = new Random(name().hashCode());
    float[] samples = new float[(int) (seconds * RATE)];
    double rumble = 0;
    for (int i = 0; i < samples.length; i++) {
      double hiss = 2 * random.nextDouble() - 1;
      rumble += 0.12 * (hiss - rumble);
      samples[i] = (float) at((double) i / RATE, hiss, rumble);
    }
    return samples;
  }

  private double at(double t, double hiss, double rumble) {
    return switch (this) {
      // A synchronous motor on 60 Hz, and a main shaft that turns ten times a second.
      case MOTOR ->
          0.035 * tone(60, t)
              + 0.02 * tone(120, t)
              + 0.008 * tone(420, t)
              + 0.05 * rumble * (1 + 0.4 * tone(10, t));
      // The clutch, then the hammer on the typewheel.
      case STRIKE ->
          0.12 * hiss * decay(t, 0.004)
              + (0.5 * hiss + 0.25 * tone(1850, t)) * decay(t - 0.02, 0.005)
              + 0.25 * tone(170, t) * decay(t - 0.02, 0.016);
      case SPACE -> 0.12 * hiss * decay(t, 0.004) + 0.16 * tone(140, t) * decay(t - 0.015, 0.01);
      // The carriage gathers speed, and the dashpot catches it.
      case RETURN ->
          (t < 0.18 ? 2.5 * t * rumble : 0)
              + (0.45 * tone(85, t) + 0.2 * hiss) * decay(t - 0.18, 0.016);
      case FEED ->
          0.25 * hiss * (decay(t, 0.003) + decay(t - 0.035, 0.003))
              + 0.2 * tone(240, t) * decay(t - 0.035, 0.01);
      // A gong's overtones are not multiples of its note.
      case BELL ->
          0.35 * tone(1320, t) * decay(t, 0.2)
              + 0.18 * tone(3170, t) * decay(t, 0.11)
              + 0.08 * tone(5410, t) * decay(t, 0.05);
      case READER -> (0.14 * hiss + 0.1 * tone(2600, t)) * decay(t, 0.005);
      case PUNCH -> (0.9 * rumble + 0.3 * tone(115, t)) * decay(t, 0.014);
      case CHATTER -> (0.2 * hiss + 0.2 * tone(150, t)) * decay(t % 0.05, 0.007);
    };
  }

  private static double tone(double hertz, double t) {
    return Math.sin(2 * Math.PI * hertz * t);
  }

  private static double decay(double since, double time) {
    return since < 0 ? 0 : Math.exp(-since / time);
  }
}
