package org.tipring.analyser.sbv;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Place;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.capture.CaptureListener;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.TelematicCommand;
import org.tipring.videotex.x25.Packet;
import org.tipring.videotex.x25.Packets;
import org.tipring.videotex.x25.VirtualCircuit;
import org.tipring.videotex.x25.XotFrames;

/** One direction of an XOT connection. After a hole it waits for a segment that is whole packets. */
final class XotStream implements CaptureListener.SegmentListener {
    private final XotDissector dissector;
    private final Function<Duration, Place> places;
    private final Content content;
    private final ByteQueue qualified = new ByteQueue(VirtualCircuit.MAX_QUALIFIED);
    private XotFrames frames = new XotFrames();
    private Place place = new Place.Whole();
    private boolean lost;

    XotStream(XotDissector dissector, Function<Duration, Place> places) {
        this.dissector = dissector;
        this.places = places;
        content = new Content(dissector);
    }

    static boolean isPackets(Bytes segment) {
        XotFrames trial = new XotFrames();
        List<Bytes> packets = new ArrayList<>();
        try {
            trial.accept(segment, packets::add);
            for (Bytes packet : packets) {
                if (Packets.read(packet) instanceof Packet.Other other && !other.isLocal()) {
                    return false;
                }
            }
            return !packets.isEmpty() && trial.isBetweenPackets();
        } catch (MalformedException somethingElse) {
            return false;
        }
    }

    @Override
    public void accept(Bytes data, Duration time) {
        lost = lost && !isPackets(data);
        if (!lost) {
            read(data, places.apply(time));
        }
    }

    void read(Bytes data, Place where) {
        place = where;
        try {
            frames.accept(data, this::explain);
        } catch (MalformedException malformed) {
            dissector.report(place, new Damaged("XOT", Bytes.EMPTY, malformed.getMessage()));
            frames = new XotFrames();
            interrupt();
        }
    }

    @Override
    public void interrupt() {
        if (!frames.isBetweenPackets()) {
            dissector.report(place, new Damaged("XOT", Bytes.EMPTY, "the rest of a packet is missing"));
        }
        frames = new XotFrames();
        qualified.clear();
        content.finish();
        lost = true;
    }

    @Override
    public boolean isUnderstood() {
        return true;
    }

    private void explain(Bytes octets) {
        Packet packet;
        try {
            packet = Packets.read(octets);
        } catch (MalformedException malformed) {
            dissector.report(place, new Damaged("X.25", octets, malformed.getMessage()));
            return;
        }
        if (packet instanceof Packet.Clear || packet instanceof Packet.ClearConfirmation) {
            content.finishAt(place);
        } else if (packet instanceof Packet.CallRequest call
                && !Establish.in(call.setup()).reversesRoles()) {
            content.comesFromTerminal();
        }
        dissector.report(place, new PacketFinding(packet, octets));
        if (packet instanceof Packet.Reset || packet instanceof Packet.ResetConfirmation) {
            qualified.clear();
        } else if (packet instanceof Packet.Data data && !data.qualified()) {
            content.add(data.data(), place);
        } else if (packet instanceof Packet.Data data) {
            qualified.offer(data.data());
            if (!data.more()) {
                Bytes message = qualified.take(qualified.length());
                dissector.report(
                        place, TelematicCommand.begins(message) ? CommandFinding.of(message) : PadFinding.of(message));
            }
        }
    }
}
