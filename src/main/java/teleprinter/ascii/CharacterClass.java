package teleprinter.ascii;

import java.util.Locale;

/** The groups into which the editions sort their characters. */
public enum CharacterClass {
  TRANSMISSION_CONTROL,
  COMMUNICATION_CONTROL,
  FORMAT_EFFECTOR,
  CODE_EXTENSION_CONTROL,
  DEVICE_CONTROL,
  INFORMATION_SEPARATOR,
  OTHER_CONTROL,
  SPACE,
  GRAPHIC,
  UNASSIGNED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
