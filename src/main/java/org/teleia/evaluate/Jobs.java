package org.teleia.evaluate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.teleia.io.IoSupplier;

/** Runs the steps of a rebuild on as many cores as the memory allows. */
final class Jobs {
    private static final long BYTES_FOR_A_JOB = 1L << 30;

    private Jobs() {}

    /** The results, in the order of the jobs. The first failure in that order is thrown. */
    static <T> List<T> run(List<IoSupplier<T>> jobs) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, Math.min(
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() / BYTES_FOR_A_JOB)));
        try {
            List<CompletableFuture<T>> started = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> IoSupplier.unchecked(job), pool)).toList();
            return started.stream().map(CompletableFuture::join).collect(Collectors.toCollection(ArrayList::new));
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e;
        } finally {
            pool.shutdownNow();
        }
    }
}
