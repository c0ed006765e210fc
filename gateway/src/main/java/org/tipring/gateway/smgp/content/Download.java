package org.tipring.gateway.smgp.content;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Something for a terminal to keep (clauses 5.3.4.3.3.2 and 6.2.6.6). */
public sealed interface Download
        permits Download.Item,
                Download.Phrase,
                Download.Bill,
                Download.Letter,
                Download.Card,
                Download.Software,
                RingTone,
                Drawing {

    /** Returns it as a plain message, if it is text. */
    default Optional<String> asText() {
        return Optional.empty();
    }

    /** News or the like, asked for or subscribed to. */
    record Item(String title, String text) implements Download {
        public static Item layout(Layout<Item> at) throws MalformedException {
            return new Item(Texts.ended(at, "Title", Item::title), Texts.last(at, "Text", Item::text));
        }

        @Override
        public Optional<String> asText() {
            return Optional.of(title.isEmpty() ? text : title + "\n" + text);
        }
    }

    /** A stock phrase, to be put in messages. */
    record Phrase(String text) implements Download {
        public static Phrase layout(Layout<Phrase> at) throws MalformedException {
            return at.section("Length", inside -> new Phrase(Texts.last(inside, "Phrase", Phrase::text)));
        }

        @Override
        public Optional<String> asText() {
            return Optional.of(text);
        }
    }

    /** A telephone bill, or the list of calls behind it. */
    record Bill(Item item) implements Download {
        public static Bill layout(Layout<Bill> at) throws MalformedException {
            return at.section("Length", inside -> new Bill(inside.part(Bill::item, Item::layout)));
        }

        @Override
        public Optional<String> asText() {
            return item.asText();
        }
    }

    /** An ordinary message, sent within a transaction. The box is a digit, and the time YY-MM-DD hh:mm. */
    record Letter(String from, String box, String time, String text) implements Download {
        public static Letter layout(Layout<Letter> at) throws MalformedException {
            return new Letter(
                    Texts.ended(at, "Sender", Letter::from),
                    at.text("Box", 1, Letter::box),
                    at.text("Time", 14, Letter::time),
                    Texts.last(at, "Text", Letter::text));
        }

        @Override
        public Optional<String> asText() {
            return Optional.of(text);
        }
    }

    /** Data for a memory card or an IC card. */
    record Card(String device, Bytes data) implements Download {
        public static Card layout(Layout<Card> at) throws MalformedException {
            return new Card(at.text("Device", 8, Card::device), at.rest("Data", Card::data));
        }
    }

    /** Data in a form of the vendor's own. */
    record Software(Bytes data) implements Download {
        public static Software layout(Layout<Software> at) throws MalformedException {
            return new Software(at.rest("Data", Software::data));
        }
    }
}
