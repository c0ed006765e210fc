package org.tipring.exchange.videotex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.videotex.Service;
import org.tipring.videotex.host.PageReply;

/** A folder of pages. It is looked at again when a page is asked for, at most once a second. */
final class SiteFolder implements PageSource {
    private static final int MAX_FILES = 50_000;
    private static final long CACHE_BYTES = 16 << 20;
    private static final long LOOK_EVERY_NANOS = 1_000_000_000L;
    private static final Logger LOG = LoggerFactory.getLogger(SiteFolder.class);

    /** The pages of one catalogue that have been laid out. */
    private record Edition(Catalogue catalogue, Map<String, PageReply> pages, AtomicLong bytes) {
        Edition(Catalogue catalogue) {
            this(catalogue, new ConcurrentHashMap<>(), new AtomicLong());
        }
    }

    private final Path folder;
    private final Service system;
    private Edition edition;
    private long fingerprint;
    private long lookedAt = System.nanoTime();

    SiteFolder(Path folder, Service system) throws IOException {
        this.folder = folder;
        this.system = system;
        List<Path> listing = list();
        edition = new Edition(new Catalogue(folder, listing, system));
        fingerprint = fingerprint(listing);
    }

    /** Returns what the folder holds now. If its settings have been spoilt, it returns what it held before. */
    Catalogue catalogue() {
        return current().catalogue();
    }

    @Override
    public PageReply page(PageRequest request) throws IOException {
        Edition now = current();
        if (!now.catalogue().has(request.page())) {
            return PageReply.MISSING;
        }
        PageReply cached = now.pages().get(request.page());
        if (cached != null) {
            return cached;
        }
        PageReply.Found found = new PageReply.Found(now.catalogue().frames(request.page()));
        if (now.bytes()
                        .addAndGet(found.frames().stream()
                                .mapToLong(frame -> frame.content().length())
                                .sum())
                > CACHE_BYTES) {
            now.pages().clear();
            now.bytes().set(0);
        }
        now.pages().put(request.page(), found);
        return found;
    }

    private synchronized Edition current() {
        if (System.nanoTime() - lookedAt > LOOK_EVERY_NANOS) {
            try {
                List<Path> listing = list();
                long seen = fingerprint(listing);
                if (seen != fingerprint) {
                    fingerprint = seen;
                    edition = new Edition(new Catalogue(folder, listing, system));
                    fingerprint = fingerprint(listing);
                    LOG.info("site {}: reloaded", folder);
                }
            } catch (IOException unusable) {
                LOG.warn("site {}: keeping the pages as they were: {}", folder, unusable.getMessage());
            }
            lookedAt = System.nanoTime();
        }
        return edition;
    }

    private List<Path> list() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> listing = entries.limit(MAX_FILES + 1L).sorted().toList();
            if (listing.size() > MAX_FILES) {
                throw new IOException(folder + " has more than " + MAX_FILES + " files");
            }
            return listing;
        }
    }

    private long fingerprint(List<Path> listing) {
        return Stream.concat(listing.stream(), edition.catalogue().downloads().stream())
                .map(Path::toFile)
                .mapToLong(file -> Objects.hash(file, file.length(), file.lastModified()))
                .reduce(0, (sum, next) -> 31 * sum + next);
    }
}
