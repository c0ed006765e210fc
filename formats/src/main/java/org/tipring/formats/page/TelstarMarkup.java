package org.tipring.formats.page;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.draw.Banner;
import org.tipring.videotex.prestel.Attributes;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.Letters;
import org.tipring.videotex.screen.Glyph;

/** Telstar's markup, in which {@code [R]} is red text. A tag that only its server can fill in stays as it is. */
final class TelstarMarkup {
    /** By colour code, from 1. Small letters are the mosaic colours. */
    private static final String COLOURS = "RGYBMCW";

    private static final Pattern TAG =
            Pattern.compile("\\[([rgybmcw])\\[([^\\]]{0,80})\\]\\]|\\[([^\\[\\]]{1,2})\\]|[^\\x00-\\x7F]+");
    private static final Map<String, String> TAGS = Map.ofEntries(
            Map.entry("F", attribute(Attributes.FLASH)),
            Map.entry("S", attribute(Attributes.STEADY)),
            Map.entry("N", attribute(Attributes.NORMAL_HEIGHT)),
            Map.entry("D", attribute(Attributes.DOUBLE_HEIGHT)),
            Map.entry("n", attribute(Attributes.NEW_BACKGROUND)),
            Map.entry("-", attribute(Attributes.BLACK_BACKGROUND)),
            Map.entry("_+", Character.toString(Controls.CON)),
            Map.entry("_-", Character.toString(Controls.COFF)),
            Map.entry("@", Character.toString(Controls.RS)),
            Map.entry("H", Character.toString(Controls.HT)),
            Map.entry("V", Character.toString(Controls.VT)),
            Map.entry("h.", rule(0x21)),
            Map.entry("m.", rule(0x24)),
            Map.entry("l.", rule(0x30)),
            Map.entry("h-", rule(0x23)),
            Map.entry("m-", rule(0x2C)),
            Map.entry("l-", rule(0x70)),
            Map.entry("=", rule(0x73)));

    private TelstarMarkup() {}

    /** Returns the codes to send, one character each. */
    static String toWire(String markup) {
        return TAG.matcher(markup).replaceAll(tag -> Matcher.quoteReplacement(expand(tag)));
    }

    private static String expand(MatchResult tag) {
        if (tag.group(1) != null) {
            return banner(colour(tag.group(1)), tag.group(2));
        }
        String name = tag.group(3);
        if (name == null) {
            StringBuilder codes = new StringBuilder();
            Alphabet.fit(tag.group(), Service.PRESTEL)
                    .chars()
                    .forEach(letter ->
                            codes.append((char) Letters.codeOf((char) letter).orElse('?')));
            return codes.toString();
        }
        return name.matches("(?i)[" + COLOURS + "]") && !TAGS.containsKey(name)
                ? colour(name)
                : TAGS.getOrDefault(name, tag.group());
    }

    private static String colour(String letter) {
        char name = letter.charAt(0);
        int code = 1 + COLOURS.indexOf(Character.toUpperCase(name));
        return attribute((Character.isUpperCase(name) ? Attributes.TEXT : Attributes.MOSAICS) + code);
    }

    /** Telstar's large letters take four rows. Ours are of another design, and leave the fourth empty. */
    private static String banner(String colour, String text) {
        StringBuilder wire = new StringBuilder();
        for (List<Glyph.Mosaic> row : Banner.of(text, Frame.COLUMNS - 2)) {
            wire.append(colour);
            row.forEach(mosaic -> wire.append((char) mosaic.code()));
            wire.append("\r\n");
        }
        return wire + "\r\n";
    }

    private static String attribute(int code) {
        return Attributes.onWire(code).toLatin1();
    }

    private static String rule(int code) {
        return Character.toString(code).repeat(Frame.COLUMNS - 1);
    }
}
