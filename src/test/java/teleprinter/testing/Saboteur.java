package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ClassType;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.util.List;
import java.util.Map;
import teleprinter.cli.Main;

/** Makes one of the built product's threads throw. As a debugger, it needs no help from it. */
public final class Saboteur implements AutoCloseable {
  private final ListeningConnector connector =
      Bootstrap.virtualMachineManager().listeningConnectors().stream()
          .filter(each -> each.name().equals("com.sun.jdi.SocketListen"))
          .findFirst()
          .orElseThrow();
  private final Map<String, Connector.Argument> arguments = connector.defaultArguments();
  private final String address;
  private VirtualMachine product;
  private ObjectReference fault;

  public Saboteur() throws Exception {
    arguments.get("localAddress").setValue("127.0.0.1");
    arguments.get("timeout").setValue(String.valueOf(Eventually.LIMIT.toMillis()));
    address = connector.startListening(arguments).replaceFirst(".*:", "127.0.0.1:");
  }

  /** The option that makes Java wait for {@link #attach}. */
  public String javaOption() {
    return "-agentlib:jdwp=transport=dt_socket,address=" + address;
  }

  /** Makes the error that is to be thrown, and lets the product run. */
  public void attach() throws Exception {
    product = connector.accept(arguments);
    // Only a thread that an event has stopped can run a constructor for a debugger.
    ClassPrepareRequest request = product.eventRequestManager().createClassPrepareRequest();
    request.addClassFilter(Main.class.getName());
    request.enable();
    while (fault == null) {
      EventSet events = product.eventQueue().remove();
      if (events.iterator().next() instanceof ClassPrepareEvent event) {
        ClassType error = (ClassType) product.classesByName(Error.class.getName()).get(0);
        fault =
            error.newInstance(
                event.thread(), error.concreteMethodByName("<init>", "()V"), List.of(), 0);
        fault.disableCollection();
      }
      events.resume();
    }
  }

  /** This can crash the serial library, so use it with a socket. */
  public void strike(String name) throws Exception {
    List<ThreadReference> threads =
        product.allThreads().stream().filter(thread -> thread.name().equals(name)).toList();
    assertThat(threads).as("threads called " + name).hasSize(1);
    threads.get(0).stop(fault);
  }

  @Override
  public void close() throws Exception {
    connector.stopListening(arguments);
  }
}
