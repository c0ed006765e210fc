package org.tipring.videotex.minitel.correction;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.Operation;

/**
 * Recovers the codes from what a server was overheard to send, whether or not it used error correction. It cannot ask
 * for a block again, so it holds each one for as long as the terminal could, and takes the last copy.
 */
public final class CorrectionMonitor {
    private static final String START =
            Command.of(Operation.START, Command.CORRECTION).toBytes().toLatin1();

    private static final String STOP =
            Command.of(Operation.STOP, Command.CORRECTION).toBytes().toLatin1();
    private static final int NONE = -1;

    /** A terminal can ask for the last 16, but a resend that is not noticed looks like new blocks. */
    private static final int MAX_HELD = 3 * CorrectionBlock.NUMBERS;

    private static final int MAX_JUNK = CorrectionBlock.NUMBERS * CorrectionBlock.LENGTH;

    /** A server asks for the procedure before it knows that the terminal has it, so only a good block is proof. */
    private enum State {
        PLAIN,
        OFFERED,
        RUNNING
    }

    private record Block(Bytes codes, boolean good) {}

    private final NavigableMap<Long, Block> held = new TreeMap<>();
    private State state = State.PLAIN;
    private Bytes window = Bytes.EMPTY;
    private Bytes junk = Bytes.EMPTY;
    private String recent = "";
    private long number;
    private int announced = NONE;
    private ByteWriter codes = new ByteWriter();

    public CorrectionMonitor() {}

    /** Takes one word, and returns the codes that are now settled. */
    public Bytes accept(int word) {
        window = window.concat(Bytes.of(word));
        while (!window.isEmpty() && (state == State.PLAIN || window.length() == CorrectionBlock.LENGTH)) {
            advance();
        }
        return take();
    }

    /** Says that the server has fallen silent, and returns all that was held back. */
    public Bytes pause() {
        while (!window.isEmpty()) {
            advance();
        }
        keepJunk();
        deliver(0);
        return take();
    }

    private void advance() {
        Optional<Bytes> block = block();
        if (block.isPresent()) {
            state = State.RUNNING;
            keepJunk();
            keep(new Block(block.get(), true));
            skip(CorrectionBlock.LENGTH);
        } else if (state != State.RUNNING) {
            int code = window.get(0) & Controls.DEL;
            codes.u8(code);
            state = notice(Bytes.of(code), START) ? State.OFFERED : state;
            skip(1);
        } else if (window.length() > 2 && window.startsWith(EvenParity.add(Bytes.of(Controls.SYN, Controls.SYN)))) {
            keepJunk();
            announced = window.get(2) % CorrectionBlock.NUMBERS;
            skip(3);
        } else {
            junk = junk.isEmpty() && window.get(0) == Controls.NUL ? junk : junk.concat(window.slice(0, 1));
            skip(1);
            if (junk.length() == MAX_JUNK) {
                keepJunk();
            }
        }
    }

    /** A repair is trusted only where a block is due, since it would find one in too much else. */
    private Optional<Bytes> block() {
        if (state == State.PLAIN || window.length() < CorrectionBlock.LENGTH || window.get(0) == Controls.NUL) {
            return Optional.empty();
        }
        boolean due = state == State.RUNNING && junk.isEmpty();
        return due || window.stream().allMatch(EvenParity::isRight) ? CorrectionBlock.read(window) : Optional.empty();
    }

    /** The number that was announced may itself be misheard, so it must name a block that was spoilt, or this one. */
    private void rewind(Block first) {
        List<Map.Entry<Long, Block>> named = held.entrySet().stream()
                .filter(entry -> entry.getKey() % CorrectionBlock.NUMBERS == announced)
                .toList();
        number = Stream.concat(
                        named.stream().filter(entry -> !entry.getValue().good()),
                        named.stream().filter(entry -> entry.getValue().equals(first)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(number);
        held.tailMap(number, true).clear();
        announced = NONE;
    }

    private void keep(Block block) {
        if (announced != NONE) {
            rewind(block);
        }
        held.put(number++, block);
        if (notice(block.codes(), STOP)) {
            deliver(0);
            state = State.PLAIN;
            number = 0;
        }
        deliver(MAX_HELD);
    }

    /** What could not be read still stands for blocks, which the terminal may have heard well. */
    private void keepJunk() {
        Bytes padded = junk.concat(Bytes.copyOf(new byte[CorrectionBlock.LENGTH]));
        for (int at = 0; at + CorrectionBlock.LENGTH / 2 < junk.length(); at += CorrectionBlock.LENGTH) {
            keep(new Block(CorrectionBlock.unchecked(padded.slice(at, at + CorrectionBlock.LENGTH)), false));
        }
        junk = Bytes.EMPTY;
    }

    private void deliver(int keeping) {
        while (held.size() > keeping) {
            codes.bytes(held.pollFirstEntry().getValue().codes());
        }
    }

    /** Tells whether these codes complete a command. */
    private boolean notice(Bytes more, String command) {
        String seen = recent + more.toLatin1();
        recent = seen.substring(Math.max(0, seen.length() - command.length() + 1));
        return seen.contains(command);
    }

    private void skip(int count) {
        window = window.slice(count, window.length());
    }

    private Bytes take() {
        Bytes settled = codes.toBytes();
        codes = settled.isEmpty() ? codes : new ByteWriter();
        return settled;
    }
}
