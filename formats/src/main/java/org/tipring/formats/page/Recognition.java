package org.tipring.formats.page;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.naplps.Dialect;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.prestel.Frame;

/** Tells the page formats apart by their content, and pages from other files. */
final class Recognition {
    private static final Set<Integer> RAW_LENGTHS = Set.of(960, 1000, 1024);

    /** A text format shows what it is within this many bytes. */
    private static final int OPENING = 16_384;

    /** An attribute, a cursor address, a new line or a run of mosaics. Cells hardly ever hold such a pair. */
    private static final Pattern SEQUENCE = Pattern.compile("\\e[@-_]|\\r\\n|\\n\\r|\\x1F[@-X][A-h][\\e\\x0E]");

    private static final Pattern DRAWING = Pattern.compile("\\e[@-Z\\\\\\]_]|\\x1F[@-X][A-h]");

    /** The controls that mean nothing to either system. They are 8 % of random bytes, and next to none of a page. */
    private static final Pattern MEANINGLESS = Pattern.compile("[\\x01-\\x06\\x10\\x15\\x17\\x1C]");

    private static final int BYTES_PER_MEANINGLESS = 40;
    private static final Pattern PAGE_CONTROL =
            Pattern.compile("[\\x08\\x0B\\x0C\\x0E\\x12\\x16\\x18\\x19\\e\\x1E\\x1F]");
    private static final Pattern OTHER_FILE = Pattern.compile("RIFF|\\.snd|fLaC|ID3|\\x89PNG|GIF8|\\xFF\\xD8\\xFF");

    private Recognition() {}

    static PageFormat format(String name, Bytes file, Optional<Service> service) throws MalformedException {
        if (file.isEmpty()) {
            throw new MalformedException(0, "a page", "an empty file");
        }
        if (service.equals(Optional.of(Service.MINITEL))) {
            return PageFormat.MINITEL;
        }
        if (!service.equals(Optional.of(Service.PRESTEL))) {
            if (isListing(name, file)) {
                return PageFormat.LISTING;
            }
            if (service.isPresent() || isNaplps(name, file)) {
                if (Dialect.of(file) == Dialect.TELIDON_699) {
                    throw new MalformedException(0, "a NAPLPS page", Dialect.TELIDON_699_NAME);
                }
                return PageFormat.NAPLPS;
            }
        }
        Optional<PageFormat> marked = marked(file);
        if (marked.isPresent()) {
            return marked.get();
        }
        if (isRaw(name, file)) {
            return PageFormat.RAW;
        }
        if (service.isPresent()) {
            return PageFormat.WIRE;
        }
        if (Entities.areIn(file)) {
            return PageFormat.MINITEL;
        }
        String codes = EvenParity.strip(file).toLatin1();
        if (OTHER_FILE.matcher(file.toLatin1()).lookingAt() || isNoise(codes)) {
            throw new MalformedException(0, "a Minitel, Prestel or NAPLPS page", "some other kind of file");
        }
        if (!isNamedAsStream(name)
                && !PAGE_CONTROL.matcher(Texts.characters(file)).find()
                && !hasParity(file)) {
            throw new MalformedException(0, "a Minitel, Prestel or NAPLPS page", "plain text");
        }
        return Service.guess(file) == Service.MINITEL ? PageFormat.MINITEL : PageFormat.WIRE;
    }

    static boolean isSure(String name, Bytes file) {
        if (isNaplps(name, file) || isListing(name, file) || marked(file).isPresent() || Entities.areIn(file)) {
            return true;
        }

        if (isRaw(name, file) && RAW_LENGTHS.contains(file.length())) {
            return PageFormat.forName(name).equals(Optional.of(PageFormat.RAW));
        }
        String codes = EvenParity.strip(file).toLatin1();
        long drawing = DRAWING.matcher(codes).results().count();
        return !isNoise(codes) && (isNamedAsStream(name) || (drawing >= 4 && drawing >= codes.length() / 200));
    }

    /** A Minitel's mosaics look much like instructions, so a file that is named as another format is taken for that. */
    static boolean isNaplps(String name, Bytes file) {
        return PageFormat.forName(name)
                .map(format -> format == PageFormat.NAPLPS)
                .orElseGet(() -> Dialect.of(file) != Dialect.UNKNOWN);
    }

    private static boolean isListing(String name, Bytes file) {
        return PageFormat.forName(name).equals(Optional.of(PageFormat.LISTING))
                || Texts.decode(file).filter(Assembler::isListing).isPresent();
    }

    /** Returns a format that has a signature. */
    private static Optional<PageFormat> marked(Bytes file) {
        if (Ep1.isEp1(file)) {
            return Optional.of(PageFormat.EP1);
        }
        String opening = Texts.characters(file.slice(0, Math.min(file.length(), OPENING)));
        if (TelstarJson.isTelstar(opening)) {
            return Optional.of(PageFormat.TELSTAR);
        }
        if (Tti.isTti(opening)) {
            return Optional.of(PageFormat.TTI);
        }
        return EditTf.isLink(opening) ? Optional.of(PageFormat.EDIT_TF) : Optional.empty();
    }

    private static boolean isNamedAsStream(String name) {
        return PageFormat.forName(name)
                .filter(format -> format == PageFormat.MINITEL || format == PageFormat.WIRE)
                .isPresent();
    }

    private static boolean isRaw(String name, Bytes file) {
        boolean named = PageFormat.forName(name).equals(Optional.of(PageFormat.RAW));
        boolean fits =
                RAW_LENGTHS.contains(file.length()) || (named && file.length() >= Frame.CELLS && file.length() <= 1024);
        return fits
                && SEQUENCE.matcher(EvenParity.strip(file).toLatin1()).results().count() < 3;
    }

    /** Some real pages are strewn with such controls, but have nearly as many drawing codes. Random bytes have a thirtieth. */
    private static boolean isNoise(String codes) {
        long excused = 2
                + codes.length() / BYTES_PER_MEANINGLESS
                + 2 * DRAWING.matcher(codes).results().count();
        return MEANINGLESS.matcher(codes).results().count() > excused;
    }

    private static boolean hasParity(Bytes file) {
        return file.stream().allMatch(EvenParity::isRight);
    }
}
