package teleprinter.machine.send;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobStateTest {
  @ParameterizedTest
  @CsvSource({
    "PAUSE RESUME, RUNNING",
    "PAUSE CANCEL RESUME, CANCELLED",
    "CANCEL PAUSE, CANCELLED",
    "CANCEL WIND_DOWN, CANCELLED",
    "CANCEL RESTART, RUNNING",
    "PAUSE WIND_DOWN, ABANDONED",
    "PAUSE RESUME WIND_DOWN, WINDING_DOWN",
    "WIND_DOWN RESTART CANCEL RESUME, WINDING_DOWN",
    "END RESTART RESUME PAUSE CANCEL WIND_DOWN, ENDED"
  })
  void eventsLeadFromRunningToAState(String events, JobState expected) {
    JobState state = JobState.RUNNING;
    for (String event : events.split(" ")) {
      state = state.after(JobState.Event.valueOf(event));
    }
    assertThat(state).isEqualTo(expected);
  }
}
