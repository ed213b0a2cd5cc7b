package dev.rayic.testing;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.h2.mvstore.MVStore;

/**
 * The real program, held by a debugger at the start of a method. So a test can kill it at an exact
 * point, with no hook in the product.
 */
public record PausedProcess(Process process, ThreadReference thread) implements AutoCloseable {

  /**
   * {@code place} is a class under dev.rayic and a method, as in store.PriceWriter#store. Only the
   * thread that gets there is held.
   */
  public static PausedProcess at(String place, CliDriver cli, Path output, String... words)
      throws Exception {
    ListeningConnector connector =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(each -> each.transport().name().equals("dt_socket"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    arguments.get("localAddress").setValue("127.0.0.1");
    arguments.get("timeout").setValue("120000");
    String address = connector.startListening(arguments);
    Process process =
        cli.start(
            output,
            "",
            List.of(
                "-agentlib:jdwp=transport=dt_socket,suspend=y,address=127.0.0.1"
                    + address.substring(address.lastIndexOf(':'))),
            words);
    VirtualMachine machine = connector.accept(arguments);
    connector.stopListening(arguments);
    ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("dev.rayic." + place.substring(0, place.indexOf('#')));
    loading.enable();
    while (true) {
      EventSet events = machine.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof BreakpointEvent reached) {
          return new PausedProcess(process, reached.thread());
        }
        if (event instanceof ClassPrepareEvent loaded) {
          BreakpointRequest stop =
              machine
                  .eventRequestManager()
                  .createBreakpointRequest(
                      loaded
                          .referenceType()
                          .methodsByName(place.substring(place.indexOf('#') + 1))
                          .get(0)
                          .location());
          stop.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
          stop.enable();
        }
      }
      events.resume();
    }
  }

  /** Has H2 write what it holds, as it does in a large run whenever its memory is full. */
  public void flushH2() throws Exception {
    ReferenceType type = thread.virtualMachine().classesByName(MVStore.class.getName()).get(0);
    for (ObjectReference store : type.instances(0)) {
      // One that is closed has nothing to write.
      store.invokeMethod(thread, type.methodsByName("commit", "()J").get(0), List.of(), 0);
    }
  }

  /** Lets it run to its end, and gives its exit code. */
  public int finish() throws InterruptedException {
    thread.virtualMachine().dispose();
    return process.waitFor();
  }

  /** As kill -9. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
