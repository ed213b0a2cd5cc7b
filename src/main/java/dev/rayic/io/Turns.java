package dev.rayic.io;

import java.io.IOException;
import java.io.InterruptedIOException;

/** Lets threads do numbered tasks one at a time, in the order of their numbers from 0. */
public final class Turns {
  private int next;
  private boolean abandoned;

  /** Waits for the tasks before this one, and then runs it, unless the work has been abandoned. */
  public void take(int number, ParallelTasks.Task task) throws IOException {
    if (await(number)) {
      task.run();
      pass();
    }
  }

  /** A thread that fails must call this, or the others would wait for its turn for ever. */
  public synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  private synchronized boolean await(int number) throws InterruptedIOException {
    try {
      while (next != number && !abandoned) {
        wait();
      }
      return !abandoned;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private synchronized void pass() {
    next++;
    notifyAll();
  }
}
