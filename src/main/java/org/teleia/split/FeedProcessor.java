package org.teleia.split;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A feed as a reactive stage. It asks for one piece at a time, and only while sentences are wanted and none is ready.
 * Every signal is queued, and whichever thread finds the queue idle works it off, so the fields need no lock.
 *
 * @param <S> a sentence
 */
public final class FeedProcessor<S> implements Flow.Processor<CharSequence, S> {
    private final Function<String, List<S>> accept;
    private final Supplier<List<S>> flush;
    private final Supplier<List<S>> finish;
    private final @Nullable Duration pause;
    private final Queue<Runnable> signals = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private final Queue<S> ready = new ArrayDeque<>();
    private Flow.@Nullable Subscription source;
    private Flow.@Nullable Subscriber<? super S> target;
    private @Nullable Throwable failure;
    private long demand;
    private long pieces;
    private boolean asked;
    private boolean textEnded;
    private boolean over;

    /** Takes the three methods of a feed. Without a pause, it never flushes. */
    public FeedProcessor(Function<String, List<S>> accept, Supplier<List<S>> flush, Supplier<List<S>> finish,
            @Nullable Duration pause) {
        this.accept = accept;
        this.flush = flush;
        this.finish = finish;
        this.pause = pause;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super S> subscriber) {
        Objects.requireNonNull(subscriber);
        signal(() -> {
            boolean first = target == null && !over;
            target = first ? subscriber : target;
            subscriber.onSubscribe(new Demand(first));
            if (!first) {
                subscriber.onError(new IllegalStateException("A feed has one subscriber"));
            }
        });
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        Objects.requireNonNull(subscription);
        signal(() -> {
            if (source != null || over) {
                subscription.cancel();
            } else {
                source = subscription;
            }
        });
    }

    @Override
    public void onNext(CharSequence piece) {
        String text = piece.toString();
        signal(() -> {
            asked = false;
            pieces++;
            take(() -> accept.apply(text));
        });
    }

    @Override
    public void onError(Throwable cause) {
        Objects.requireNonNull(cause);
        signal(() -> {
            failure = cause;
            textEnded = true;
        });
    }

    @Override
    public void onComplete() {
        signal(() -> {
            take(finish);
            textEnded = true;
        });
    }

    private final class Demand implements Flow.Subscription {
        private final boolean counts;

        Demand(boolean counts) {
            this.counts = counts;
        }

        @Override
        public void request(long more) {
            signal(() -> {
                if (counts && more <= 0) {
                    ready.clear();
                    fail(new IllegalArgumentException("The request must be for 1 or more, not " + more));
                } else if (counts) {
                    demand = demand + more < 0 ? Long.MAX_VALUE : demand + more;
                }
            });
        }

        @Override
        public void cancel() {
            if (counts) {
                signal(FeedProcessor.this::stop);
            }
        }
    }

    private void signal(Runnable step) {
        signals.add(step);
        if (waiting.getAndIncrement() == 0) {
            do {
                try {
                    signals.remove().run();
                    deliver();
                } catch (RuntimeException e) {
                    // A subscriber that throws has broken its contract, and gets no more.
                    stop();
                    System.getLogger("org.teleia").log(System.Logger.Level.ERROR, "A subscriber or publisher failed",
                            e);
                }
            } while (waiting.decrementAndGet() > 0);
        }
    }

    private void take(Supplier<List<S>> sentences) {
        try {
            ready.addAll(textEnded || over ? List.of() : sentences.get());
        } catch (IllegalArgumentException | IllegalStateException e) {
            fail(e);
        }
    }

    private void deliver() {
        Flow.Subscriber<? super S> subscriber = target;
        // A signal that has come in meanwhile may be a cancellation.
        for (; subscriber != null && demand > 0 && !ready.isEmpty() && signals.isEmpty(); demand--) {
            subscriber.onNext(ready.remove());
        }
        if (subscriber == null || !ready.isEmpty() || !signals.isEmpty()) {
            return;
        }
        if (textEnded) {
            stop();
            if (failure == null) {
                subscriber.onComplete();
            } else {
                subscriber.onError(failure);
            }
        } else if (demand > 0 && !asked && source != null) {
            asked = true;
            awaitPause(pieces);
            source.request(1);
        }
    }

    private void awaitPause(long seen) {
        if (pause != null) {
            CompletableFuture.delayedExecutor(pause.toNanos(), TimeUnit.NANOSECONDS).execute(() -> signal(() -> {
                if (pieces == seen) {
                    take(flush);
                }
            }));
        }
    }

    private void fail(Throwable cause) {
        cancelSource();
        failure = cause;
        textEnded = true;
    }

    private void stop() {
        cancelSource();
        over = true;
        target = null;
        ready.clear();
    }

    private void cancelSource() {
        Flow.Subscription subscription = source;
        source = null;
        if (subscription != null && !textEnded) {
            subscription.cancel();
        }
    }
}
