package evenroute.engine.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs one task on each of a number of threads, of which the caller's is the first, and waits for all. */
final class WorkerPool implements AutoCloseable {
    private final int size;
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "evenroute-engine");
        thread.setDaemon(true);
        return thread;
    });

    WorkerPool(int size) {
        this.size = size;
    }

    /** The task is given the number of its thread, from 0. What it throws on any thread is thrown here. */
    void runAll(IntConsumer task) {
        List<CompletableFuture<Void>> others = IntStream.range(1, size)
                .mapToObj(thread -> CompletableFuture.runAsync(() -> task.accept(thread), helpers))
                .toList();
        task.accept(0);
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
