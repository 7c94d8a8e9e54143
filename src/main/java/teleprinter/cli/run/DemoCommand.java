package teleprinter.cli.run;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.demo.Demo;
import teleprinter.demo.Topic;
import teleprinter.device.Key;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.headless.Streams;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.session.Demonstration;
import teleprinter.station.Overrides;

@Command(
    name = "demo",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Run a demonstration on a simulated line, with no hardware.",
    footerHeading = "%nExamples:%n",
    footer = {"  teleprinter demo xonxoff", "  teleprinter demo tape --headless --speed max"})
public final class DemoCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "xonxoff, tape, parity, carriage or shifts. Without NAME, the window shows a menu of"
              + " them, and --headless lists them.")
  @Nullable String name;

  @Mixin ShowOptions show = new ShowOptions();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Mixin RecordOption recording = new RecordOption();

  @Option(
      names = "--kiosk",
      description =
          "For a public display: run the demonstrations in turn, full screen, with no access to"
              + " files or ports. Ctrl+Alt+Shift+Q quits.")
  boolean kiosk;

  @Option(
      names = "--ask",
      description =
          "For a class: stop at each question, until Right or Page Down gives the answer.")
  boolean asks;

  @Override
  public Integer call() {
    UnusedOptions.refuse(
        asks && (kiosk || show.headless), "--ask", "nobody could ask for the answers");
    UnusedOptions.refuse(kiosk && show.headless, "--kiosk", "there is no window");
    UnusedOptions.refuse(kiosk && show.exitIdle != null, "--exit-idle", "a kiosk is never idle");
    Topic topic =
        name == null
            ? null
            : Topic.ALL.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInput(
                            "there is no demonstration \""
                                + name
                                + "\". There are "
                                + Topic.ALL.stream()
                                    .map(Key::spell)
                                    .collect(Collectors.joining(", "))
                                + "."));
    if (topic == null && show.headless) {
      list();
      return 0;
    }
    UnusedOptions.refuse(
        topic == Topic.SHIFTS
            && (profile.name != null || !profile.overrides().equals(Overrides.NONE)),
        "--device, --set, --baud or --frame",
        "this demonstration has its own machine");
    StationRunner runner = new StationRunner(show);
    SessionFiles files = show.files(null, recording.file, profile.files(), true);
    // At maximum speed the demonstration would be over before the window showed anything.
    Speed speed = !show.headless && show.speed.equals(Speed.MAX) ? new Speed(100) : show.speed;
    Demo demo =
        new Demo(
            profile.profile(Profiles.DEFAULT),
            profile::override,
            speed,
            new Paper(),
            topic,
            show.headless || show.exitIdle != null);
    if (kiosk) {
      demo.tour();
    }
    demo.presenter().setAsking(asks);
    runner.beforeStarting();
    return runner.run(new Demonstration(demo).keeping(files));
  }

  private void list() {
    UnusedOptions.refuse(
        recording.file != null
            || show.paper != null
            || show.overstrike
            || show.timestamps
            || show.monitor,
        "--record, --paper, --overstrike, --timestamps or --monitor",
        "with no NAME the demonstrations are only listed");
    Streams.table(
        Topic.ALL.stream().map(each -> List.of(Key.spell(each), each.summary())).toList());
  }
}
