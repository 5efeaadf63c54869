package hashlab.lab;

import hashlab.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs numbered steps on several threads, reports progress, and stops when interrupted. */
final class Parallel {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "hashlab-trials");
            thread.setDaemon(true);
            return thread;
          });

  private final int threads;
  private final Progress progress;

  Parallel(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Runs steps 0, …, count − 1. Each thread gets a worker of its own from {@code workers}. */
  void run(int count, Supplier<IntConsumer> workers) {
    int block = Math.max(1, Math.min(1024, count / (64 * threads)));
    AtomicLong next = new AtomicLong();
    CompletionService<Boolean> finished = new ExecutorCompletionService<>(POOL);
    List<Future<Boolean>> tasks = new ArrayList<>();
    try {
      for (int t = 0; t < threads; t++) {
        IntConsumer worker = workers.get();
        tasks.add(finished.submit(() -> work(worker, next, block, count), true));
      }
      for (int running = threads; running > 0; ) {
        Future<Boolean> task = finished.poll(100, TimeUnit.MILLISECONDS);
        if (task != null) {
          task.get();
          running--;
        }
        progress.at(Math.min(next.get(), count), count);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      tasks.forEach(task -> task.cancel(true));
      progress.done();
    }
  }

  private static void work(IntConsumer worker, AtomicLong next, int block, int count) {
    for (long from = next.getAndAdd(block); from < count; from = next.getAndAdd(block)) {
      for (int step = (int) from; step < Math.min(from + block, count); step++) {
        Require.notInterrupted();
        worker.accept(step);
      }
    }
  }
}
