package org.tipring.cli.console;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFile;
import org.tipring.videotex.Service;

/** Reads the page files that commands are given. */
public final class PageInput {
    private PageInput() {}

    /** Returns a file's pages, and warns of what was left out of them. */
    public static List<Page> parse(String name, Bytes file, @Nullable Service service, Consumer<String> warnings)
            throws MalformedException {
        PageFile pages = PageFile.read(new File(name).getName(), file, Optional.ofNullable(service));
        pages.warnings().forEach(warnings);
        return pages.pages();
    }

    public static List<Page> read(Console console, String name, @Nullable Service service) throws IOException {
        return console.parse(
                name,
                PageFile.MAX_LENGTH,
                file -> parse(name, file, service, problem -> console.complain(name + ": " + problem)));
    }
}
