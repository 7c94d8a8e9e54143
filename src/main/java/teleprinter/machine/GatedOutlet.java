package teleprinter.machine;

import java.util.function.BooleanSupplier;

/** An outlet that is ready only while a condition also holds. */
record GatedOutlet(Outlet outlet, BooleanSupplier open) implements Outlet {
  @Override
  public void send(int symbol, long now) {
    outlet.send(symbol, now);
  }

  @Override
  public boolean ready() {
    return outlet.ready() && open.getAsBoolean();
  }

  @Override
  public int untaken() {
    return outlet.untaken();
  }

  @Override
  public void requestToSend(boolean on) {
    outlet.requestToSend(on);
  }

  @Override
  public long timerLateness() {
    return outlet.timerLateness();
  }

  @Override
  public String obstacle() {
    return outlet.obstacle();
  }

  @Override
  public boolean isLogin() {
    return outlet.isLogin();
  }
}
