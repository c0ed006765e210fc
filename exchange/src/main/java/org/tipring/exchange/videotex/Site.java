package org.tipring.exchange.videotex;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.transport.Workers;
import org.tipring.videotex.host.PageReply;

/** Where a host gets its pages. */
interface Site {
    /** What a host needs before its first page. */
    record Front(String title, String startPage) {}

    CompletableFuture<PageReply> page(PageRequest request);

    /** Returns a site that asks another for the pages that this one lacks. */
    default Site or(Site other) {
        return request -> page(request)
                .thenCompose(reply -> reply instanceof PageReply.Missing
                        ? other.page(request)
                        : CompletableFuture.completedFuture(reply));
    }

    static Site of(PageSource source, Executor workers) {
        return request -> Workers.submit(
                workers, () -> Objects.requireNonNull(source.page(request), "the page source returned null"));
    }
}
