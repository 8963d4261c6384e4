package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class FeedProcessorTest {
    private final SentenceFeed feed = Segmenter.forLanguage("en").feed();
    private final Listener listener = new Listener();

    private static final class Listener implements Flow.Subscriber<Sentence> {
        final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        Flow.Subscription subscription;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
        }

        @Override
        public void onNext(Sentence sentence) {
            heard.add(sentence.text());
        }

        @Override
        public void onError(Throwable cause) {
            heard.add(cause.getClass().getSimpleName());
        }

        @Override
        public void onComplete() {
            heard.add("done");
        }
    }

    private SubmissionPublisher<String> through(Flow.Processor<CharSequence, Sentence> stage) {
        SubmissionPublisher<String> source = new SubmissionPublisher<>(Runnable::run, 256);
        source.subscribe(stage);
        stage.subscribe(listener);
        return source;
    }

    @Test
    void itTakesAndGivesNoMoreThanIsWanted() {
        SubmissionPublisher<String> source = through(feed.asProcessor());
        List.of("It rains. We stay. They ", "go. ", "The ", "end").forEach(source::submit);
        assertThat(source.estimateMaximumLag()).isEqualTo(4);
        listener.subscription.request(1);
        assertThat(listener.heard).containsExactly("It rains.");
        assertThat(source.estimateMaximumLag()).isEqualTo(3);
        source.close();
        listener.subscription.request(Long.MAX_VALUE);
        listener.subscription.request(Long.MAX_VALUE);
        assertThat(listener.heard).containsExactly("It rains.", "We stay.", "They go.", "The end", "done");
    }

    @Test
    void aFailureComesAfterTheSureSentencesAndWithoutTheRest() {
        SubmissionPublisher<String> source = through(feed.asProcessor());
        listener.subscription.request(5);
        source.submit("It rains. We sta");
        source.closeExceptionally(new IOException());
        assertThat(listener.heard).containsExactly("It rains.", "IOException");
    }

    @Test
    void aCancellationAndAFaultyRequestReachThePublisher() {
        SubmissionPublisher<String> source = through(feed.asProcessor());
        listener.subscription.cancel();
        assertThat(source.hasSubscribers()).isFalse();
        source = through(Segmenter.forLanguage("en").feed().asProcessor());
        listener.subscription.request(0);
        assertThat(source.hasSubscribers()).isFalse();
        assertThat(listener.heard).containsExactly("IllegalArgumentException");
    }

    @Test
    void aSecondSubscriberIsRefused() {
        Flow.Processor<CharSequence, Sentence> stage = feed.asProcessor();
        through(stage);
        Listener second = new Listener();
        stage.subscribe(second);
        assertThat(second.heard).containsExactly("IllegalStateException");
    }

    @Test
    void aPauseFlushes() throws InterruptedException {
        SubmissionPublisher<String> source = through(feed.asProcessor(Duration.ofMillis(20)));
        listener.subscription.request(5);
        source.submit("Are you there?");
        assertThat(listener.heard.poll(1, TimeUnit.MINUTES)).isEqualTo("Are you there?");
    }
}
