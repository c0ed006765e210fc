package org.tipring.videotex.draw;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Letters of five dots by nine, from Bedstead (bjh21, CC0). Capitals fill the first seven rows. */
final class Font {
    static final int WIDTH = 5;
    static final int HEIGHT = 9;

    /** Each entry is a character and then its rows from the top, as base-32 digits with the left dot worth 16. */
    private static final String BITMAPS = """
            !444440400 "aaa000000 #aavavaa00 $elke5le00 %op248j300 &8kk8lid00 '444000000 (248884200 )842224800
            *4le4el400 +044v44000 ,000004480 -000e00000 .000000400 /01248g000 04ahhha400 14c4444e00 2eh168gv00
            3v1261he00 426aiv2200 5vgu11he00 668guhhe00 7v12488800 8ehhehhe00 9ehhf12c00 :004000400 ;004004480
            <248g84200 =00v0v0000 >842124800 ?eh2440400 @ehnlnge00 A4ahhvhh00 Buhhuhhu00 Cehggghe00 Duhhhhhu00
            Evgguggv00 Fvgguggg00 Gehggjhf00 Hhhhvhhh00 Ie44444e00 J11111he00 Khikokih00 Lggggggv00 Mhrllhhh00
            Nhhpljhh00 Oehhhhhe00 Puhhuggg00 Qehhhlid00 Ruhhukih00 Sehge1he00 Tv44444400 Uhhhhhhe00 Vhhhaa4400
            Whhhllla00 Xhha4ahh00 Yhha444400 Zv1248gv00 [f88888f00 \\0g8421000 ]u22222u00 ^4ah000000 _000000v00
            `842000000 a00e1fhf00 bgguhhhu00 c00fgggf00 d11fhhhf00 e00ehvge00 f244e44400 g00fhhhf1e hgguhhhh00
            i40c444e00 j404444448 k889aca900 lc44444e00 m00qllll00 n00uhhhh00 o00ehhhe00 p00uhhhugg q00fhhhf11
            r00bc88800 s00fge1u00 t44e444200 u00hhhhf00 v00hhaa400 w00hhlla00 x00ha4ah00 y00hhhhf1e z00v248v00
            {344844300 |444444400 }o44244o00 ~8l2000000 £698s88v00 §ehgehe1he ←048v84000 ↑04el44000 →042v24000
            ↓044le4000 °696000000 ±44v440v00 ÷040v04000 ¼888893571 ½ggggm1247 ¾o4o4p3571 Œfkkmkkf00 œ00alnkb00
            ßciimhhmgg à84e1fhf00 â4ae1fhf00 äa0e1fhf00 é24ehvge00 è84ehvge00 ê4aehvge00 ëa0ehvge00 î4a0c44e00
            ïa0c444e00 ô4a0ehhe00 ö0a0ehhe00 ù84hhhhf00 û4a0hhhf00 ü0a0hhhf00 ç00fgggf24 À84ehvhh00 É24vgugv00
            È84vgugv00 Çehggghe48 ¨a00000000 —000v00000 ‖aaaaaaa00 ■vvvvvvv00
            """;

    private static final Map<Character, String> ROWS = Arrays.stream(BITMAPS.split("\\s+"))
            .collect(Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

    /** An empty box, for a letter that the font lacks. */
    private static final String MISSING = "vhhhhhv00";

    private Font() {}

    static boolean isInk(char letter, int x, int y) {
        if (letter == ' ' || x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT) {
            return false;
        }
        int row = Character.digit(ROWS.getOrDefault(letter, MISSING).charAt(y), 1 << WIDTH);
        return (row >> (WIDTH - 1 - x) & 1) == 1;
    }
}
