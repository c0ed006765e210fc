package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.formats.naplps.NaplpsRenderer;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.Dialect;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.code.SevenBit;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.naplps.listing.Listing;

/** Real NAPLPS pages. The corpus check compares their last screens with those of the period's decoders. */
class NaplpsPeersTest {
    private static Bytes read(Path file) throws IOException {
        return Bytes.copyOf(Files.readAllBytes(file));
    }

    private static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(Peers.corpus(folder))) {
            List<Path> found = files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    private static List<Drawing> drawings(Bytes page, Profile profile) {
        List<Drawing> drawings = new ArrayList<>();
        assertThat(Decoder.decode(page, profile, drawings::add)).isEmpty();
        return drawings;
    }

    @Test
    void everyPageSurvivesListingWithFewLinesInHex() throws Exception {
        for (Path file : files("naplps", ".nap")) {
            String listing = Listing.text(read(file));
            assertThat(Assembler.assemble(listing)).as("%s", file).isEqualTo(read(file));
            assertThat(listing.lines().filter(line -> line.contains("  BYTES ")).count())
                    .as("%s", file)
                    .isLessThanOrEqualTo(listing.lines().count() / 10);
        }
    }

    @Test
    void everyPageDrawsTheSameAByteAtATimeAndInSevenBits() throws Exception {
        for (Path file : files("naplps", ".nap")) {
            Bytes page = read(file);
            Profile profile = Profile.suiting(page);
            List<Drawing> piecemeal = new ArrayList<>();
            Decoder decoder = new Decoder(profile, piecemeal::add);
            for (int offset = 0; offset < page.length(); offset++) {
                decoder.write(page.slice(offset, offset + 1));
            }
            decoder.finish();
            List<Drawing> whole = drawings(page, profile);
            assertThat(piecemeal.equals(whole)).as("%s, a byte at a time", file).isTrue();
            assertThat(drawings(SevenBit.of(page), profile).equals(whole))
                    .as("%s, in seven bits", file)
                    .isTrue();
        }
    }

    @Test
    void pagesAreRecognisedByTheirBytes() throws Exception {
        for (Path file : files("naplps", ".nap")) {
            assertThat(Dialect.of(read(file))).as("%s", file).isEqualTo(Dialect.NAPLPS);
            assertThat(Profile.suiting(read(file)) == Profile.PRODIGY)
                    .as("%s", file)
                    .isEqualTo(file.getParent().endsWith("prodigy"));
        }
        for (Path file : files("naplps/telidon699", "")) {
            assertThat(Files.isDirectory(file) || Dialect.of(read(file)) == Dialect.TELIDON_699)
                    .as("%s", file)
                    .isTrue();
        }
        for (Path file : files("minitel", ".vdt")) {
            assertThat(Dialect.of(read(file))).as("%s", file).isEqualTo(Dialect.UNKNOWN);
        }
    }

    /** These references were captured before their pages had ended. */
    @ParameterizedTest
    @ValueSource(strings = {"coke6", "ibm11", "ibm22"})
    void aReferenceIsThePageAtOneOfItsWaits(String name) throws Exception {
        Picture reference = PictureFiles.read(read(Peers.corpus("naplps/prodigy/" + name + ".png")), 0);
        Raster raster = new Raster(640, 480);
        List<Long> differences = new ArrayList<>();
        for (Drawing drawing : drawings(read(Peers.corpus("naplps/prodigy/" + name + ".nap")), Profile.PRODIGY)) {
            raster.accept(drawing);
            if (drawing instanceof Drawing.Wait) {
                differences.add(differences(
                        NaplpsRenderer.picture(raster, raster.colours().steady()), reference));
            }
        }
        long atTheEnd =
                differences(NaplpsRenderer.picture(raster, raster.colours().steady()), reference);
        assertThat(Collections.min(differences)).isLessThan(640 * 480 / 20).isLessThan(atTheEnd / 2);
    }

    private static long differences(Picture one, Picture other) {
        return IntStream.range(0, 640 * 480)
                .filter(index -> one.rgb(index % 640, index / 640) != other.rgb(index % 640, index / 640))
                .count();
    }
}
