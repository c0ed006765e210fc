package org.tipring.analyser.sound;

import java.util.List;
import java.util.Locale;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.formats.audio.ClipCodec;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;

/**
 * A sound.
 *
 * @param number from 1, within a page or a call
 */
public record SoundFinding(int number, Clip clip, ClipCodec codec) implements Finding {
    @Override
    public String type() {
        return "sound";
    }

    @Override
    public String summary() {
        return String.format(
                        Locale.ROOT,
                        "Sound %d: %s, %.2f s",
                        number,
                        clip.header().describe(),
                        seconds())
                + (clip.complete() ? "" : ", without its last block")
                + (ClipCodec.supports(clip.header()) ? "" : "; there is no codec for it, so it is kept as it is");
    }

    @Override
    public void describe(Attributes attributes) {
        SoundHeader header = clip.header();
        attributes.number("sound", number).text("coding", coding()).number("bit_rate", header.effectiveBitRate());
        attributes
                .number("translation", header.translation().mode())
                .number("length", clip.data().length());
        attributes
                .number("seconds", seconds(), 3)
                .flag("complete", clip.complete())
                .flag("decoded", ClipCodec.supports(header));
    }

    @Override
    public List<Attachment> attachments() {
        String name = String.format(Locale.ROOT, "sound-%03d.", number);
        return List.of(
                ClipCodec.supports(clip.header())
                        ? new Attachment(name + "wav", () -> codec.toWav(clip))
                        : new Attachment(name + coding(), clip::data));
    }

    private String coding() {
        return clip.header().coding().name().toLowerCase(Locale.ROOT);
    }

    private double seconds() {
        return clip.duration().toMillis() / 1000.0;
    }
}
