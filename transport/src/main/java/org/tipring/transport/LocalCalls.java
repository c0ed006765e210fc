package org.tipring.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/** Calls within one process. Placing the calling end offers the other to an answerer, and each ends with the other. */
public final class LocalCalls {
    private static final int CHUNK = 4096;

    private LocalCalls() {}

    /** Returns the calling end of a call that carries bytes. The framing is that of the answering end. */
    public static DataCall data(CallInfo incoming, Loop loop, Framing framing, Consumer<Call> answerer) {
        DataEnd calling = new DataEnd(outgoing(incoming), loop, Framing.RAW);
        DataEnd called = new DataEnd(incoming, loop, framing);
        calling.other = called;
        called.other = calling;
        calling.opening = () -> answerer.accept(called);
        called.opening = () -> {
            calling.opened();
            called.opened();
        };
        return calling;
    }

    /** Returns the calling end of a call that carries sound. {@code listener} hears both ends, mixed, in a reused array. */
    public static AudioCall audio(CallInfo incoming, Loop loop, Consumer<Call> answerer, Consumer<float[]> listener) {
        AudioEnd calling = new AudioEnd(outgoing(incoming), loop, listener);
        AudioEnd called = new AudioEnd(incoming, loop, unheard -> {});
        calling.other = called;
        called.other = calling;
        calling.opening = () -> answerer.accept(called);
        called.opening = () -> {
            calling.opened();
            called.opened();
        };
        return calling;
    }

    private static CallInfo outgoing(CallInfo incoming) {
        return CallInfo.outgoing(incoming.bearer(), incoming.remote(), incoming.caller(), incoming.dialled());
    }

    private static final class DataEnd extends DataCall {
        private @Nullable DataEnd other;
        private Runnable opening = () -> {};

        DataEnd(CallInfo info, Loop loop, Framing framing) {
            super(info, loop, framing);
        }

        @Override
        protected void open() {
            opening.run();
        }

        /** It goes through the loop, so that neither end is entered from within the other. */
        @Override
        protected void pump() {
            Bytes words = take(CHUNK);
            if (!words.isEmpty()) {
                loop().execute(() -> {
                    Objects.requireNonNull(other).deliver(words);
                    guard(this::pump);
                });
            }
        }

        @Override
        protected void close(Release why) {
            Objects.requireNonNull(other).hangUp(why);
        }
    }

    private static final class AudioEnd extends AudioCall {
        private final Consumer<float[]> listener;
        private final Deque<float[]> heard = new ArrayDeque<>();
        private @Nullable AudioEnd other;
        private Runnable opening = () -> {};
        private int timestamp;

        AudioEnd(CallInfo info, Loop loop, Consumer<float[]> listener) {
            super(info, loop);
            this.listener = listener;
        }

        @Override
        protected void open() {
            opening.run();
        }

        @Override
        protected void transmit(float[] samples) {
            AudioEnd far = Objects.requireNonNull(other);
            far.arrived(0, timestamp, samples.clone());
            timestamp += samples.length;
            if (far.heard.size() < 8) {
                far.heard.add(samples.clone());
            }
            float[] mixed = heard.isEmpty() ? new float[samples.length] : heard.remove();
            for (int index = 0; index < mixed.length; index++) {
                mixed[index] += samples[index];
            }
            listener.accept(mixed);
        }

        @Override
        protected void close(Release why) {
            Objects.requireNonNull(other).hangUp(why);
        }
    }
}
