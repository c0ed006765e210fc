package org.tipring.formats.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.Service;
import org.tipring.videotex.prestel.FrameId;

class PageFileTest {
    private static final Page PAGE = Page.of(Service.PRESTEL, Bytes.ofLatin1("\f\n\033ARiver\033R,,\r\n\033MLevels"));

    @Test
    void readsEachSubpageOfATtiWithEitherFormOfAttribute() throws MalformedException {
        List<Page> pages = read("PN,10001\r\nOL,1,\u0081One\r\nPN,10002\r\nOL,1,\033ATwo\r\n")
                .pages();
        assertThat(pages)
                .map(page -> ((Page.Prestel) page).frame().codes().toLatin1().replace(" ", ""))
                .containsExactly("\001One", "\001Two");
    }

    @Test
    void readsTelstarMarkupAndTheFramesNumber() throws MalformedException {
        Page.Prestel page = (Page.Prestel) read("""
                {"pid": {"page-no": 91, "frame-id": "b"}, "content": {"type": "markup", "data": "[R]Flood"}}""").pages().get(0);
        assertThat(page.id()).contains(new FrameId(91, 'b'));
        assertThat(page.frame().row(1).toLatin1()).startsWith("\001Flood ");
    }

    @Test
    void refusesWhatIsNoPage() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> read(Bytes.copyOf(noise).toLatin1())).hasMessageContaining("some other kind of file");
        assertThatThrownBy(() -> read("Dear reader,\n")).hasMessageContaining("plain text");
    }

    @Test
    void aPageStrewnWithMeaninglessControlsIsStillAPage() throws MalformedException {
        assertThat(read("\037AA\033D\020x\020".repeat(30)).format()).isEqualTo(PageFormat.MINITEL);
    }

    @ParameterizedTest
    @EnumSource(PageFormat.class)
    void aDamagedFileGivesPagesOrAPlace(PageFormat format) {
        Random random = new Random(format.name().hashCode());
        Bytes whole = format.write(List.of(PAGE));
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.slice(0, trial % 2 == 0 ? whole.length() : 1 + random.nextInt(whole.length()))
                    .toArray();
            damaged[random.nextInt(Math.min(damaged.length, 20 + 5 * trial))] = (byte) random.nextInt();
            try {
                assertThat(PageFile.read("page", Bytes.copyOf(damaged), Optional.empty())
                                .pages())
                        .isNotEmpty();
            } catch (MalformedException refusal) {
                assertThat(refusal).hasMessageStartingWith("at byte ");
            }
        }
    }

    private static PageFile read(String file) throws MalformedException {
        return PageFile.read("page", Bytes.ofLatin1(file), Optional.empty());
    }
}
