package org.tipring.videotex.screen;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two colours and some effects. */
public final class Style {
    /** White on black. */
    public static final Style PLAIN = new Style(Colour.WHITE, Colour.BLACK, 0);

    private final Colour foreground;
    private final Colour background;
    private final int effects;

    private Style(Colour foreground, Colour background, int effects) {
        this.foreground = foreground;
        this.background = background;
        this.effects = effects;
    }

    public static Style of(Colour foreground, Colour background) {
        return new Style(foreground, background, 0);
    }

    public Colour foreground() {
        return foreground;
    }

    public Colour background() {
        return background;
    }

    /** Returns the colour of a glyph's dots, which is the background when inverse. */
    public Colour ink() {
        return has(Effect.INVERSE) ? background : foreground;
    }

    /** Returns the colour around a glyph's dots. */
    public Colour paper() {
        return has(Effect.INVERSE) ? foreground : background;
    }

    public boolean has(Effect effect) {
        return (effects & effect.mask) != 0;
    }

    public List<Effect> effects() {
        return Arrays.stream(Effect.values()).filter(this::has).toList();
    }

    public Style withForeground(Colour colour) {
        return new Style(colour, background, effects);
    }

    public Style withBackground(Colour colour) {
        return new Style(foreground, colour, effects);
    }

    public Style with(Effect effect) {
        return with(effect, true);
    }

    public Style with(Effect effect, boolean on) {
        return has(effect) == on ? this : new Style(foreground, background, effects ^ effect.mask);
    }

    public Style without(Effect effect) {
        return with(effect, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && foreground == style.foreground
                && background == style.background
                && effects == style.effects;
    }

    @Override
    public int hashCode() {
        return effects << 6 | background.code() << 3 | foreground.code();
    }

    @Override
    public String toString() {
        return foreground + " on " + background + (effects == 0 ? "" : " " + effects());
    }
}
