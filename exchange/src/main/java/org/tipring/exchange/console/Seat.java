package org.tipring.exchange.console;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.exchange.http.SocketRoute;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.exchange.web.Json;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.transport.Call;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** One browser at one terminal. It is sent the screen as PNG whenever that changes, and sends back keys. */
final class Seat implements SocketRoute.Listener {
    private static final Duration FRAME = Duration.ofMillis(50);
    private static final Duration BLINK = Duration.ofMillis(500);
    private static final Bytes PICTURE = Bytes.of(1);
    private static final Bytes SOUND = Bytes.of(2);

    /** What the browser sends: one of these. */
    public record Keys(
            @Nullable String text,
            @Nullable String key,
            @Nullable Boolean download) {}

    private record Status(String state, String system, String text, String reason) {}

    private record Saved(String name, String base64) {}

    private record Problem(String error) {}

    private final SocketRoute.Client client;
    private final Service system;
    private final Terminal terminal;
    private final Call call;
    private final BlockingQueue<Bytes> sound;
    private final BlockingQueue<Object> notices = new ArrayBlockingQueue<>(8);
    private @Nullable Picture shown;
    private @Nullable Status said;

    Seat(SocketRoute.Client client, Service system, Terminal terminal, Call call, BlockingQueue<Bytes> sound) {
        this.client = client;
        this.system = system;
        this.terminal = terminal;
        this.call = call;
        this.sound = sound;
    }

    @Override
    public void heard(String json) {
        try {
            Keys keys = Json.read(json, Keys.class);
            if (keys.text() != null) {
                terminal.type(keys.text());
            } else if (keys.key() != null) {
                terminal.press(Json.constant(FunctionKey.class, keys.key()));
            } else if (Boolean.TRUE.equals(keys.download())) {
                Stages.whenDone(
                        terminal.download(LineEnd.CR),
                        this::downloaded,
                        failure -> notices.offer(new Problem(Stages.explain(failure))));
            }
        } catch (IllegalArgumentException mistake) {
            notices.offer(new Problem(String.valueOf(mistake.getMessage())));
        }
    }

    @Override
    public void closed() {
        call.hangUp(Release.Cause.NORMAL.because("the console hung up"));
    }

    void refuse(String reason) {
        client.send(new Status("ended", Json.word(system), "", reason));
        client.close();
    }

    /** Keeps the browser up to date until the call ends. */
    boolean attend() throws IOException, InterruptedException {
        try {
            boolean lit = true;
            for (boolean last = false; !last; Thread.sleep(FRAME.toMillis())) {
                last = terminal.ended().isDone();
                boolean phase = last || call.now().dividedBy(BLINK) % 2 == 0;
                if (last || said == null || phase != lit || terminal.quietFor().compareTo(BLINK) < 0) {
                    paint(phase, last);
                }
                lit = phase;
                List<Bytes> packets = new ArrayList<>();
                sound.drainTo(packets);
                packets.stream().reduce(Bytes::concat).ifPresent(samples -> client.send(SOUND.concat(samples)));
                for (Object notice = notices.poll(); notice != null; notice = notices.poll()) {
                    client.send(notice);
                }
            }
            return true;
        } finally {
            closed();
            client.close();
        }
    }

    private void paint(boolean lit, boolean ended) throws IOException {
        Screen screen = Stages.await(terminal.screen(), Duration.ofSeconds(10));
        Picture picture = Stages.await(terminal.picture(lit), Duration.ofSeconds(10));
        if (!picture.equals(shown)) {
            shown = picture;
            client.send(PICTURE.concat(PictureFiles.png(picture)));
        }
        Status status = new Status(
                ended ? "ended" : terminal.connected().isDone() ? "connected" : "calling",
                Json.word(system),
                String.join("\n", screen.words()),
                ended ? terminal.ended().join().reason() : "");
        if (!status.equals(said)) {
            said = status;
            client.send(status);
        }
    }

    private void downloaded(Outcome outcome) {
        if (outcome instanceof Outcome.Whole whole) {
            notices.offer(new Saved(
                    whole.file().safeName(),
                    Base64.getEncoder().encodeToString(whole.file().content().toArray())));
        } else if (outcome instanceof Outcome.Failed failed) {
            notices.offer(new Problem("nothing was downloaded: " + failed.reason()));
        }
    }
}
