package dev.rayic.fetch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Gathers a reply's body, and hangs up once it is larger than a limit. */
final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {
  private final long mostBytes;
  private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
  private final Deque<byte[]> parts = new ArrayDeque<>();
  private Flow.@Nullable Subscription subscription;
  private long size;
  private volatile boolean tooLarge;

  BoundedBody(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  boolean isTooLarge() {
    return tooLarge;
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return whole;
  }

  @Override
  public void onSubscribe(Flow.Subscription source) {
    subscription = source;
    source.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      size += buffer.remaining();
      if (size > mostBytes) {
        tooLarge = true;
        requireNonNull(subscription).cancel();
        onError(new IOException("too large"));
        return;
      }
      // The client's buffers are far larger than what a slow server puts in each.
      byte[] part = new byte[buffer.remaining()];
      buffer.get(part);
      parts.add(part);
    }
  }

  @Override
  public void onError(Throwable failure) {
    parts.clear();
    whole.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    if (!whole.isDone()) {
      ByteBuffer joined = ByteBuffer.allocate((int) size);
      while (!parts.isEmpty()) {
        joined.put(parts.removeFirst());
      }
      whole.complete(joined.array());
    }
  }
}
