package org.tipring.exchange.pages;

import java.io.IOException;
import org.tipring.videotex.host.PageReply;

/**
 * Makes pages as they are asked for. Name a public class with a constructor of no arguments in the configuration.
 *
 * <pre>{@code
 * public final class Clock implements PageSource {
 *     public PageReply page(PageRequest request) {
 *         PageBuilder page = new PageBuilder(request.system()).at(10, 4).text("It is " + LocalTime.now());
 *         return request.page().equals("time") ? PageReply.of(HostFrame.of(page.toBytes())) : PageReply.MISSING;
 *     }
 * }
 * }</pre>
 */
public interface PageSource {
    /** It may block for a few seconds, and is called from several threads at once. A failure is logged, and the caller told. */
    PageReply page(PageRequest request) throws IOException;
}
