package org.tipring.sms.china;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** What the centre tells a telephone to do: a code, a length and a body (clause 6.3.2). */
public sealed interface Order
        permits Order.Query, Order.Fetch, Order.Output, Order.HangUp, Order.Unknown, Download, Prompt {
    int code();

    Bytes body();

    String describe();

    /** Returns whether the telephone has anything to say to it, beyond that it arrived. */
    default boolean hasReply() {
        return true;
    }

    /** Returns whether the reply waits on the user. */
    default boolean needsUser() {
        return false;
    }

    default Bytes encode() {
        return Bytes.of(code(), body().length()).concat(body());
    }

    static Order decode(Bytes message) throws MalformedException {
        ByteReader whole = new ByteReader(message);
        int code = whole.u8("the command");
        ByteReader body = whole.section(whole.u8("the command's length"), "the command's body");
        whole.requireEnd("the command");
        return switch (code) {
            case Query.CODE -> new Query();
            case Download.CODE -> new Download(body.u8("the flags"), body.u8("the store"), body.rest());
            case Fetch.CODE -> new Fetch(body.u8("the flags"), body.u8("the store"));
            case Prompt.CODE -> new Prompt(body.u8("the query type"), body.u8("the return mode"), body.rest());
            case Output.CODE -> new Output(body.u8("the sub-command"), body.u8("the state"), body.rest());
            case HangUp.CODE -> new HangUp(body.u8("the state"));
            default -> new Unknown(code, body.rest());
        };
    }

    /** QUERY: which service does the caller want? The reply is four octets. */
    record Query() implements Order {
        public static final long MENU = 0;
        public static final long SHORT_MESSAGE = 1;
        static final int CODE = 0xB0;

        @Override
        public int code() {
            return CODE;
        }

        @Override
        public Bytes body() {
            return Bytes.EMPTY;
        }

        @Override
        public String describe() {
            return "QUERY";
        }
    }

    /** MO: send the next message in a store. The reply is an {@link Upload}, or empty. */
    record Fetch(int flags, int store) implements Order {
        public static final Fetch MESSAGES = new Fetch(0, Download.MESSAGES);
        static final int CODE = 0xB2;

        @Override
        public int code() {
            return CODE;
        }

        @Override
        public Bytes body() {
            return Bytes.of(flags, store);
        }

        public boolean isEncrypted() {
            return (flags & 0x06) != 0;
        }

        @Override
        public String describe() {
            return "MO, store " + Bytes.of(store) + (isEncrypted() ? ", encrypted" : "");
        }
    }

    /** OUTPUT: show a text, and reply as the state says. */
    record Output(int subCommand, int state, Bytes text) implements Order {
        public static final int UNTIL_CONFIRMED = 0;
        public static final int FOR_FIVE_SECONDS = 1;
        public static final int NO_REPLY = 2;
        static final int CODE = 0xB4;
        static final int SHOW = 3;

        public static Output of(String text, int state) {
            return new Output(SHOW, state, Gb2312.require(text, 250, "a text"));
        }

        @Override
        public int code() {
            return CODE;
        }

        @Override
        public Bytes body() {
            return Bytes.of(subCommand, state).concat(text);
        }

        @Override
        public boolean hasReply() {
            return state != NO_REPLY;
        }

        @Override
        public boolean needsUser() {
            return hasReply();
        }

        @Override
        public String describe() {
            return "OUTPUT: " + Gb2312.decode(text);
        }
    }

    /** STATE, whose only defined value, 0, ends the call. */
    record HangUp(int state) implements Order {
        static final int CODE = 0xB7;

        @Override
        public int code() {
            return CODE;
        }

        @Override
        public Bytes body() {
            return Bytes.of(state);
        }

        @Override
        public boolean hasReply() {
            return false;
        }

        @Override
        public String describe() {
            return state == 0 ? "STATE: hang up" : "STATE " + state;
        }
    }

    /** A command that the standard does not define. */
    record Unknown(int code, Bytes body) implements Order {
        @Override
        public String describe() {
            return "unknown command " + Bytes.of(code);
        }
    }
}
