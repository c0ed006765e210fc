package org.tipring.exchange.messages;

import java.util.regex.Pattern;
import org.tipring.exchange.store.Store;
import org.tipring.sms.Address;
import org.tipring.sms.message.Party;

/**
 * Writes each number one way, so that 01632 960123, 0044 1632 960123 and +441632960123 are the same recipient.
 *
 * @param country its calling code, or empty to leave national numbers as they are
 */
public record Numbering(String country, String nationalPrefix, String internationalPrefix) {
    /** Anything shorter is an extension or a short code, whatever it begins with. */
    private static final int SHORTEST_NATIONAL = 7;

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\h().-]");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern RECIPIENT = Pattern.compile("\\+?[0-9*#]{1,20}");

    /** It has no trunk prefix. */
    private static final Pattern CHINESE_MOBILE = Pattern.compile("(86)?1[3-9]\\d{9}");

    public String normalise(String number) {
        String digits = PUNCTUATION.matcher(number).replaceAll("");
        if (digits.length() < SHORTEST_NATIONAL || !DIGITS.matcher(digits).matches()) {
            return digits;
        }
        if (country.equals("86") && CHINESE_MOBILE.matcher(digits).matches()) {
            return "+86" + digits.substring(digits.length() - 11);
        }
        if (!internationalPrefix.isEmpty() && digits.startsWith(internationalPrefix)) {
            return "+" + digits.substring(internationalPrefix.length());
        }
        return !country.isEmpty() && digits.startsWith(nationalPrefix)
                ? "+" + country + digits.substring(nationalPrefix.length())
                : digits;
    }

    /** Returns a pattern of a {@link org.tipring.exchange.config.NumberPlan} that matches the normalised numbers. */
    public String normalisePattern(String pattern) {
        String stem = pattern.replaceFirst("[X*]+$", "");
        if (stem.equals(pattern)
                || !(stem.startsWith("0")
                        || (!internationalPrefix.isEmpty() && stem.startsWith(internationalPrefix)))) {
            return normalise(pattern);
        }
        String padded = normalise(stem + "1".repeat(SHORTEST_NATIONAL));
        return padded.substring(0, padded.length() - SHORTEST_NATIONAL) + pattern.substring(stem.length());
    }

    /** Leaves a sender's name alone. */
    public Party normalise(Party party) {
        Address address = party.address();
        String number = address.type() == Address.Type.NATIONAL ? nationalPrefix + address.value() : address.toString();
        return address.type() == Address.Type.ALPHANUMERIC
                ? party
                : new Party(Address.of(normalise(number)), party.mailbox());
    }

    /** Returns a party as a telephone here would dial it. */
    public Party local(Party party) {
        String number = party.address().toString();
        return country.isEmpty() || !number.startsWith("+" + country) || number.length() > 18
                ? party
                : new Party(Address.of(nationalPrefix + number.substring(1 + country.length())), party.mailbox());
    }

    /** Returns a sender, cut down if need be to what a TPDU can name. */
    public static Address sender(String text) {
        try {
            return Address.of(Store.text(text));
        } catch (IllegalArgumentException unfit) {
            String plain = text.replaceAll("[^A-Za-z0-9 +.-]", "?");
            return Address.of(plain.substring(0, Math.min(11, plain.length())));
        }
    }

    /** Returns a recipient, who must be a number. */
    public static Address recipient(String text) {
        if (!RECIPIENT.matcher(PUNCTUATION.matcher(text).replaceAll("")).matches()) {
            throw new Refusal(Refusal.Reason.BAD_ADDRESS, "the recipient must be a number of up to 20 digits");
        }
        return Address.of(text);
    }
}
