package org.tipring.gateway.smgp.content;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * The MsgContent of a deliver that comes from the menus (clauses 5.3.4.2.2.2 and 5.3.4.3.3.1).
 *
 * @param cipher how the content is enciphered (clause 7.7)
 * @param service the level of the menus; in a first request, the way in or nothing
 * @param content parameters with spaces between, an {@linkplain Answers answer}, or how a download went
 */
public record Request(long serial, int cipher, String caller, String service, int flag, Bytes content) {
    public static final int UNSUBSCRIBE = 0;
    public static final int SUBSCRIBE = 1;
    public static final int ON_DEMAND = 2;
    public static final int INTERACTIVE = 3;
    public static final int LIST = 4;

    /** Clause 7.8. */
    public static final Map<Integer, String> FLAGS = Labels.of("unsubscribe; subscribe; on-demand; interactive; list");

    /** The content that says that a download has been stored. */
    public static final Bytes STORED = Bytes.of(0xAA);

    public static Request decode(Bytes content) throws MalformedException {
        Request request = Layout.read(content, "the request", Request::layout);
        if (!request.caller.matches("[0-9*+]{1,16}") || !FLAGS.containsKey(request.flag)) {
            throw new MalformedException(5, "a caller's number and a flag of clause 7.8", "something else");
        }
        return request;
    }

    public Bytes encode() {
        return Layout.write(this, Request::layout);
    }

    public List<Field> fields(int offset) {
        return Layout.explain(this, offset, Request::layout);
    }

    private static Request layout(Layout<Request> at) throws MalformedException {
        return new Request(
                at.u32("Serial", Request::serial),
                at.u8("Cipher", Request::cipher, Envelopes.CIPHERS),
                at.textBefore("Caller", StandardCharsets.ISO_8859_1, 0, Request::caller),
                at.text("Service", 10, Request::service),
                at.u8("Flag", Request::flag, FLAGS),
                at.rest("Content", Request::content));
    }
}
