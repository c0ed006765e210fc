package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Point;

/**
 * A stroke font, drawn for this project to the standard's widths and to its baseline at a fifth of the field.
 *
 * <p>A glyph is its character and then its strokes, with commas between. A point is two digits in base 36. Across, the
 * widest letter spans 0 to c. Upwards, 0 is the descender, 4 the baseline, c the top of small letters and g that of
 * capitals. A tilde before a point rounds the corner there.
 */
final class Font {
    /** The width of the widest glyph's strokes. */
    static final int SPAN = 12;

    static final int X_HEIGHT = 12;

    private static final double CORNER_RADIUS = 3;
    private static final int LINES_A_CORNER = 4;

    private static final String GLYPHS = """
            !0g08,04 "0g0c,6g6c #2g25,8g85,0dad,08a8 $bf~1f~1a~ba~b515,6h63 %04cg,0g2g2e0e0g,a6c6c4a4a6
            &c42d~2g~7g7d09~04~74b9 '0g0c (3g~0e~0634 )0g~3e~3604 *6c64,1bb5,15bb +6e66,0aca ,353402 -0a8a .04 /04cg
            00a~0g~8g~84~040a,285c 10e3g34 20e~0g~8g8c060484 30e~0g~8g~8a3a,3a~8a~84~0406 4646g0888
            58g0g0b~8b~84~0406 67g~0g~04~84~8b0b 70g8g8e3734 84a~0a~0g~8g~8a4a~0a~04~84~8a4a 914~84~8g~0g~0989
            :0a,05 ;3a,353402 <8g0a84 =0cac,08a8 >0g8a04 ?0e~0g~ag~ab5a58,54
            @a4~04~0g~cg~c7878d~4d~4787 A04~0g~8g84,0989 B040g~8g~8a0a,4a~8a~8404 C8e~8g~0g~04~8486 D040g~8g~8404
            E8g0g0484,0a6a F8g0g04,0a6a Gae~ag~0g~04~a4a959 H0g04,8g84,0a8a I0g4g,2g24,0444 J8g~84~0407
            K0g04,8g0a84 L0g0484 M040g69cgc4 N040g848g O0a~0g~8g~84~040a P040g~8g~8909 Q0a~0g~8g~84~040a,57a3
            R040g~8g~8a0a,3a84 S8e~8g~0g~0a~8a~84~0406 T0gcg,6g64 U0g~04~848g V0g0d64cdcg W0g14,146bb4,b4cg
            X0gc4,04cg Y0g6acg,6a64 Z0gcg04c4 [6g0g0464 \\0gc4 ]0g6g6404 ^0f3i6f _02c2 `0i3f
            a1c~8c84~04~0989 b0g04~84~8c0c c8c~0c~0484 d8g84~04~0c8c e74~04~0c~8c8808 f8g~2g24,0b6b
            g84~04~0c8c~8010 h0g04,0c~8c84 i0c04,0g j5c~5000,5g k0g04,7c0884 l0g04 m040c~ccc4,6c64 n040c~8c84
            o08~0c~8c~84~0408 p000c~8c~8404 q808c~0c~0484 r0c04,09~2c~8c8a s8c~0c~08~88~8404 t2g~2454,0c5c
            u0c~04848c v0c64cc w0c~04~c4cc,6a64 x0cc4,04cc y0c~0484,8c~8010 z0c8c0484 {8g~3g~3a0a,0a~3a~3484
            |0g03 }0g~5g~5a8a,8a~5a~5404 ~0g~3j~9fci
            ¡0g,0c04 ¢ad~0d~06a6,5g53 £8g~2g2404a4,0a7a ¥0g6acg,6a64,2aaa,27a7 §8g~0g~0d~8b~8848,04~84~87~09~0c4c
            ¤2a~2d~ad~a7~272a,0f3c,cf9c,0538,c598 ‘2g0e0c ’2g2e0c “2g0e0c,8g6e6c ”2g2e0c,8g8e6c «4d0945,ad69a5
            »0d4905,6da965 ←ca0a,4e0a46 →0aca,8eca86 ↑545g,0c5gac ↓5g54,0854a8 °0e~0g~6g~6c~0c0e ±6f67,0bcb,04c4
            ²0g~5g5e0a5a ³0g~5g~5d2d,2d~5d~5a0a ¹0f2g2a ×0d85,058d µ000c,08~0484,8c84a4 ¶646g,a4ag~0g~0a6a ·0a
            ÷0aca,6e,66 ¼0g0b,14bg,b4ba77c7 ½0g0b,14bg,8a~cac884c4 ¾0g3g1e3c0b,14bg,b4ba77c7 ¿a6~a4~04~095a5c,5g
            ―0aca ®0a~0g~cg~c4~040a,474d~8d~8a4a,6a87 ©0a~0g~cg~c4~040a,8d~4d~4787 ™0g4g,2g2b,7b7g9dcgcb
            ♪5g~54~04~0757,5gac ⅛0g0b,14bg,8acac4848a,87c7 ⅜0g3g1e3c0b,14bg,8acac4848a,87c7
            ⅝3g0g0e3d0b,14bg,8acac4848a,87c7 ⅞0g3g1b,14bg,8acac4848a,87c7 Ω0444~07~0g~cg~c784c4
            Æ04~0gcg,6g64c4,0aba Đ242g~ag~a424,0a5a ª1g~6g6b~0b~0e6e,0868 Ħ2g24,aga4,2aaa,0dcd Ĳ0g04,ag~a4~4447
            Ŀ0g0484,6a Ł2g24a4,086c Ø2a~2g~ag~a4~242a,03ch Œcg~0g~04c4,6g64,6aba º0e~0g~6g~6b~0b0e,0868
            Þ0g04,0d~8d~8707 Ŧ0gcg,6g64,3a9a Ŋ040g,0e~2g~8g~8141 ŉ0g0d,444c~ccc4 ĸ0c04,8c0884
            æ1c~6c64~04~08c8~cc~6c~64c4 đ8g84~04~0c8c,5eae ð2g~8d~84~04~0b8b,3d8g ħ2g24,2b~aba4,0e6e ı0c04
            ĳ0c04,0g,6c~6020,6g ŀ0g04,4a ł3g34,086c ø28~2c~ac~a4~2428,03cd œ68~6c~0c~04~6468c8~cc~6c~64c4
            ß04~0g~7g~7b3b,3b~8b~8434 þ0g00,0c~8c~8404 ŧ2g~2454,0c5c,0858 ŋ040c~8c~8040
            \u20D70gag,8iag8e \u03000i4f \u03010f4i \u03020f3i6f \u03030f2h6f8h \u03040g8g \u03060i~0f~6f6i \u03070g
            \u03080g,6g \u033803cd \u030A0f0i4i4f0f \u0327244100 \u033201c1 \u030B0f3i,5f8i \u0328340140 \u030C0i3f6i
            """;

    /** Strokes, with the leftmost point at 0. */
    record Glyph(List<List<Point>> strokes, double width, double top, double bottom) {}

    private static final Glyph SPACE = new Glyph(List.of(), 0, 0, 0);

    private static final Map<Character, Glyph> BY_CHARACTER = Arrays.stream(
                    GLYPHS.strip().split("\\s+"))
            .collect(Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> parse(entry.substring(1))));

    private Font() {}

    static Glyph glyph(char character) {
        return BY_CHARACTER.getOrDefault(character, SPACE);
    }

    private static Glyph parse(String entry) {
        List<List<Point>> strokes =
                Arrays.stream(entry.split(",", -1)).map(Font::stroke).toList();
        Box bounds = Box.around(strokes.stream().flatMap(List::stream).toList());
        return new Glyph(strokes, bounds.right(), bounds.top(), bounds.bottom());
    }

    private static List<Point> stroke(String text) {
        List<Point> points = new ArrayList<>();
        BitSet rounded = new BitSet();
        for (int index = 0; index < text.length(); index += 2) {
            if (text.charAt(index) == '~') {
                rounded.set(points.size());
                index++;
            }
            points.add(new Point(Character.digit(text.charAt(index), 36), Character.digit(text.charAt(index + 1), 36)));
        }
        List<Point> path = new ArrayList<>();
        for (int index = 0; index < points.size(); index++) {
            Point corner = points.get(index);
            if (!rounded.get(index)) {
                path.add(corner);
                continue;
            }
            Point before = tangent(points.get(index - 1).minus(corner), rounded.get(index - 1));
            Point after = tangent(points.get(index + 1).minus(corner), rounded.get(index + 1));
            for (int line = 0; line <= LINES_A_CORNER; line++) {
                double share = (double) line / LINES_A_CORNER;
                path.add(corner.plus(before.times((1 - share) * (1 - share))).plus(after.times(share * share)));
            }
        }
        return List.copyOf(path);
    }

    /** Returns where a rounded corner meets its side, of which it has only half if the next corner is rounded too. */
    private static Point tangent(Point side, boolean shared) {
        return side.times(Math.min(CORNER_RADIUS / side.length(), shared ? 0.5 : 1));
    }
}
