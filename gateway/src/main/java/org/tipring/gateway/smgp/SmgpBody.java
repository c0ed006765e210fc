package org.tipring.gateway.smgp;

/** What follows a header. */
public sealed interface SmgpBody
        permits Login,
                LoginResponse,
                Submit,
                Deliver,
                Forward,
                Acknowledgement,
                Query,
                QueryResponse,
                Transaction,
                TransactionResponse,
                SmgpBody.Empty {
    Empty EMPTY = new Empty();

    /** The body of active_test and exit; and of a command that has no known layout, whose octets are all surplus. */
    record Empty() implements SmgpBody {}
}
