package org.tipring.sms;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.Document;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.ems.Melody;
import org.tipring.sms.ems.Predefined;
import org.tipring.sms.header.EmailHeader;
import org.tipring.sms.header.Hyperlink;
import org.tipring.sms.header.MessageWaiting;
import org.tipring.sms.header.Opaque;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.Ports;
import org.tipring.sms.header.ReplyAddress;
import org.tipring.sms.header.ReportControl;
import org.tipring.sms.header.TextFormat;
import org.tipring.sms.message.Content;

/** Seeded contents. */
public final class Contents {
    private static final List<String> REPERTOIRES = List.of(
            "abc XYZ 019@\n",
            "a{}[]€^~|\\\f",
            "şğıİçŞ abc",
            "ãõâêÁ abc{",
            "नमस्ते दुनिया",
            "வணக்கம்",
            "سلام دنیا",
            "a😀🎉 ",
            "你好a\u001B\u0000□");

    private Contents() {}

    public static String text(Random random, int length) {
        int[] repertoire =
                REPERTOIRES.get(random.nextInt(REPERTOIRES.size())).codePoints().toArray();
        return random.ints(length, 0, repertoire.length)
                .mapToObj(index -> Character.toString(repertoire[index]))
                .collect(Collectors.joining());
    }

    public static Bitmap picture(Random random, int width, int height, Bitmap.Depth depth) {
        boolean noisy = random.nextBoolean();
        return Bitmap.of(width, height, depth, (x, y) -> noisy ? random.nextInt() : (x / 4 + y / 4) % 2 * 0xFFFFFF);
    }

    /** Returns content with every kind of element. */
    public static Content rich(Random random) {
        Bitmap.Depth mono = Bitmap.Depth.BLACK_AND_WHITE;
        Bitmap colour = picture(random, 1 + random.nextInt(30), 1 + random.nextInt(30), Bitmap.Depth.COLOUR);
        List<EmsObject> objects = List.of(
                picture(random, 16, 16, mono),
                picture(random, 32, 32, mono),
                picture(random, 24, 1 + random.nextInt(60), mono),
                picture(random, 13, 9, Bitmap.Depth.GREY),
                colour,
                colour,
                new Animation(
                        Stream.generate(() -> picture(random, 8, 8, mono))
                                .limit(4)
                                .toList(),
                        Animation.BASIC_TENTHS,
                        0),
                new Animation(
                        Stream.generate(() -> picture(random, 9, 5, Bitmap.Depth.GREY))
                                .limit(3)
                                .toList(),
                        16,
                        2),
                new Melody("BEGIN:IMELODY\r\nMELODY:c2d2e2\r\nEND:IMELODY\r\n"),
                new Predefined(Predefined.SOUND, 3),
                new Document(Document.VCARD, Bytes.ofLatin1("BEGIN:VCARD\r\nEND:VCARD\r\n")));
        Content content = Content.of("Subject: [x]\n" + "plain {text} ".repeat(30))
                .with(new EmailHeader(12))
                .with(new Ports(9200, 0, true))
                .with(new ReportControl(0x83))
                .with(new MessageWaiting(2, 5, true))
                .with(new Hyperlink(20, 5, 12))
                .with(new ReplyAddress(Address.of("+441632960999")))
                .with(new Opaque(Opaque.WCMP, Bytes.of(1, 2)))
                .with(new TextFormat(
                        random.nextInt(100),
                        1 + random.nextInt(250),
                        TextFormat.BOLD | TextFormat.CENTRE,
                        OptionalInt.of(0x9A)))
                .with(new PlacedObject(
                        3, new Predefined(Predefined.ANIMATION, 1), Set.of(PlacedObject.Handling.values())));
        for (int index = 0; index < objects.size(); index++) {
            content = content.with(PlacedObject.at(33 * index + random.nextInt(33), objects.get(index)));
        }
        return content;
    }
}
