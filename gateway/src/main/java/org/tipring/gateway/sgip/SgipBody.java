package org.tipring.gateway.sgip;

/** What follows a header, up to Reserve. */
public sealed interface SgipBody
        permits Bind,
                Submit,
                Deliver,
                Report,
                Result,
                RouteChange,
                QueryRoute,
                RouteList,
                Trace,
                TraceResponse,
                CheckUser,
                UserStatus,
                UserReport,
                SgipBody.Empty {
    int NUMBER = 21;
    Empty EMPTY = new Empty();

    /** The body of Unbind and its response, and the end mark of a long list of routes. */
    record Empty() implements SgipBody {}
}
