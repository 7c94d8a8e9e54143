package teleprinter.session;

import teleprinter.demo.Demo;

/** A machine on the built-in host. */
public final class Demonstration extends Session {
  private final Demo demo;

  public Demonstration(Demo demo) {
    super(demo.station());
    this.demo = demo;
  }

  public Demo demo() {
    return demo;
  }

  @Override
  public boolean isKiosk() {
    return demo.isTouring();
  }
}
