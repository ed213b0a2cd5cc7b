package dev.rayic.store;

import dev.rayic.io.ParallelTasks;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.io.IOUtils;

/**
 * Passes a loopback port's traffic on until it is frozen. From then on it keeps every connection
 * open, and passes nothing.
 */
final class FreezingProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Collection<Socket> sockets = new ConcurrentLinkedQueue<>();
  private volatile boolean frozen;

  FreezingProxy(int serverPort) throws IOException {
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
            sockets.addAll(List.of(client, server));
            inBackground(() -> copy(client, server));
            inBackground(() -> copy(server, client));
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  void freeze() {
    frozen = true;
  }

  private void copy(Socket from, Socket to) throws IOException {
    to.setTcpNoDelay(true);
    byte[] buffer = new byte[65_536];
    for (int count = from.getInputStream().read(buffer);
        count >= 0 && !frozen;
        count = from.getInputStream().read(buffer)) {
      to.getOutputStream().write(buffer, 0, count);
    }
    if (!frozen) {
      to.close();
    }
  }

  private static void inBackground(ParallelTasks.Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException closed) {
                // One side has hung up, which ends this direction.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    IOUtils.close(sockets.toArray(Closeable[]::new));
  }
}
