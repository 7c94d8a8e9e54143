package teleprinter.ui.parts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.testing.Samples;

class KeyLabelTest {
  @Test
  void everyKeyAndEveryChoiceHasWords() {
    assertThat(KeyLabel.all().stream().<Key<?>>map(KeyLabel::key))
        .containsExactlyInAnyOrderElementsOf(Keys.all());
    Device device = Profiles.load("model33");
    for (KeyLabel each : KeyLabel.all()) {
      assertThat(each.label() + each.help()).doesNotContain("\"", "--", "true", "false");
      if (!each.isYesOrNo() && !each.key().choices().isEmpty()) {
        assertThat(each.choices().keySet())
            .containsExactlyInAnyOrderElementsOf(each.key().choices());
      }
      if (device.get(each.key()) instanceof Number) {
        assertThat(each.unit().isEmpty()).as(each.label()).isEqualTo(!each.choices().isEmpty());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "t100,false,parity-by,false",
    "t100,false,figures,true",
    "model33,false,figures,false",
    "model33,false,parity-by,true",
    "model33 frame=8N1,false,parity-errors,false",
    "model33,false,motor,false",
    "model33,true,motor-idle-s,false",
    "model33 motor=rts,true,motor-idle-s,true"
  })
  void onlyWhatAppliesIsOffered(String device, boolean driving, String key, boolean offered) {
    assertThat(KeyLabel.of(key).appliesTo(Samples.device(device), driving)).isEqualTo(offered);
  }
}
