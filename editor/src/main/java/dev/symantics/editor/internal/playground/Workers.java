package dev.symantics.editor.internal.playground;

import dev.symantics.Problem;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Does the work of requests, a few at a time and each for a bounded time. A limit on steps does not bound a meaning that
 * sleeps, or one that throws an error, so whatever comes of the work is made a reply.
 */
final class Workers {
    private static final int THREADS = 4;
    private static final int WAITING = 64;

    private final Duration patience;
    private final ExecutorService pool = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(WAITING),
            Thread.ofPlatform().name("playground-work").daemon().factory());

    Workers(Duration patience) {
        this.patience = patience;
    }

    Reply answer(Callable<Reply> work) {
        Future<Reply> reply;
        try {
            reply = pool.submit(work);
        } catch (RejectedExecutionException e) {
            return Reply.refusal(503, "the playground is busy");
        }
        try {
            return reply.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return Reply.refusal(503, "this took longer than the playground's time limit, and was stopped");
        } catch (ExecutionException e) {
            return Reply.refusal(500, "this went wrong: " + Problem.quote(String.valueOf(e.getCause()), 300));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.refusal(503, "the playground is closing");
        } finally {
            reply.cancel(true);
        }
    }

    void stop() {
        pool.shutdownNow();
    }
}
