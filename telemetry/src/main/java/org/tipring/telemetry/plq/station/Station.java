package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.AccessCodes;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Objection;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.PollItem;
import org.tipring.telemetry.plq.record.EventCode;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.Reading;

/** A station. It is not safe for several threads: whoever shares it between calls takes turns. */
public final class Station {
    /** If it is left for more scans than this, those before are not made up. */
    public static final int MAX_SCANS_AT_ONCE = 1_000_000;

    /** An alarm waits this long for a line that is in use (S8.3.2). */
    public static final Duration ALARM_WAIT = Duration.ofSeconds(45);

    private static final int STATE_VERSION = 1;

    private final StationMemory memory;
    private final Logbook log;
    private final Acquisition acquisition;
    private final PollFile pollFile;
    private final Alarms alarms;
    private final Doors doors;
    private final ParameterStore store;

    private Bytes saved = Bytes.EMPTY;
    private Duration clockOffset = Duration.ZERO;
    private LocalDateTime nextScan;

    /** Starts a station that remembers nothing. */
    public Station(Parameters parameters, Sensors sensors, LocalDateTime time) {
        this(parameters, sensors, StationMemory.NONE, time);
        powerUp();
    }

    private Station(Parameters parameters, Sensors sensors, StationMemory memory, LocalDateTime time) {
        this.memory = memory;
        log = new Logbook(memory, time);
        acquisition = new Acquisition(log, sensors);
        pollFile = new PollFile(log, acquisition);
        alarms = new Alarms(log);
        doors = new Doors(log);
        store = new ParameterStore(parameters, log, doors, acquisition.counters);
        nextScan = time;
    }

    /**
     * Starts a station as it was left, but for its poll file and its outputs (S4.1).
     *
     * @param parameters used only if the memory has none
     */
    public static Station resume(Parameters parameters, Sensors sensors, StationMemory memory, LocalDateTime time)
            throws MalformedException {
        Station station = new Station(parameters, sensors, memory, time);
        Optional<Bytes> state = memory.state();
        if (state.isPresent()) {
            station.restore(new ByteReader(state.get()));
        }
        station.powerUp();
        return station;
    }

    /** Makes every scan that is due by this time, which the station's own clock follows at a distance. */
    public void advance(LocalDateTime time) {
        LocalDateTime now = clamp(time.plus(clockOffset));
        Duration period = acquisition.scanPeriod();
        if (nextScan.isAfter(now.plus(period))
                || nextScan.isBefore(now.minus(period.multipliedBy(MAX_SCANS_AT_ONCE)))) {
            jumpTo(now);
        }
        for (; !nextScan.isAfter(now); nextScan = nextScan.plus(period)) {
            log.setTime(nextScan);
            acquisition.scan(nextScan.minus(clockOffset));
            settleStatus();
            pollFile.afterScan();
        }
        log.setTime(now.isAfter(log.now()) ? now : log.now());
        settle();
    }

    /** Says that an on/off input or a counter's contact has changed between scans (S7.1.4.3). */
    public void contact(Reference input, boolean high, LocalDateTime time) {
        advance(time);
        acquisition.contact(input, high);
        settle();
    }

    /** Records that the last run did not end in order. */
    public void watchdog() {
        log.notice(EventCode.WATCHDOG, Bytes.EMPTY);
        settle();
    }

    /** Stores the value that slope storage is holding back, as is done before stopping. */
    public void flush() {
        acquisition.measurements.values().forEach(Measurement::close);
    }

    /** Returns the time by its own clock. */
    public LocalDateTime now() {
        return log.now();
    }

    /** Returns the parameters, with the clock as it is now. */
    public Parameters parameters() {
        Assignment clock = new Assignment(ParameterTable.CLOCK, Timestamps.encode(now()));
        return store.get().with(List.of(clock), store.get().changed(clock.id()).orElse(now()));
    }

    /** Returns the status that messages carry. */
    public StationStatus latchedStatus() {
        return log.latched();
    }

    /** Returns the status that the panel and the local terminal show (S5.1.2). */
    public StationStatus liveStatus() {
        return log.live();
    }

    /** Returns the latest value of each measurement channel. */
    public List<Reading> values() {
        return acquisition.measurements.values().stream()
                .map(channel -> new Reading(
                        channel.gauge,
                        now(),
                        Optional.of(channel.value()).filter(Double::isFinite).map(channel.gauge.scale()::toUnits),
                        PollItem.Statistic.LAST))
                .toList();
    }

    /** Returns whether each on/off input, threshold and output is active. */
    public Map<Reference, Boolean> states() {
        return new TreeMap<>(acquisition.states);
    }

    /** Returns the poll file as it stands. Looking at it is no poll. */
    public Message.PollReply pollFile() {
        return pollFile.reply();
    }

    /** Returns the records in a range that a visitor may see, newest first. */
    public List<FileRecord> records(Visitor visitor, Message.ReadFile request) {
        return log.file(request.file()).select(request, visitor::maySee).stream()
                .map(visitor::censor)
                .toList();
    }

    /** Returns the machine for a call that a central has made on a link. */
    public PlqSession<Ending> answer(Reference link) {
        return new StationSession(this, link);
    }

    /** Tries a code at the panel, the local terminal or a Minitel. */
    public Optional<Visitor> enter(WayIn way, String code) {
        if (way == WayIn.CENTRAL) {
            throw new IllegalArgumentException("a central has no code: it is known by its address");
        }
        int level = doors.enter(store.get(), way, code);
        settle();
        return level == 0 ? Optional.empty() : Optional.of(new Visitor(way, level));
    }

    public boolean isLockedOut(WayIn way) {
        return doors.isLocked(way);
    }

    public void leave(Visitor visitor) {
        if (visitor.way().isLocal()) {
            endLocalMaintenance(visitor.way());
        }
    }

    /** Writes parameters, unless it returns why not. */
    public List<Objection> write(Visitor visitor, List<Assignment> assignments) {
        List<Objection> objections = WriteCheck.objections(
                visitor, assignments, store.get(), store.get().with(assignments, now()), alarms);
        if (objections.isEmpty()) {
            apply(visitor.way(), assignments);
        }
        return objections;
    }

    /** Returns the alarms that are not acknowledged, each with whether it has been delivered. */
    public Map<Reference, Boolean> alarms() {
        return alarms.unacknowledged();
    }

    public void acknowledgeAlarms(WayIn way) {
        alarms.acknowledge(way);
        settle();
    }

    /** Returns the next call to make on one of the links that are free, and takes it as being made. */
    public Optional<AlarmCall> nextCall(Predicate<Reference> freeLinks) {
        Optional<AlarmCall> call = alarms.due(freeLinks);
        call.ifPresent(alarms::calling);
        return call;
    }

    /** Tells whether an alarm is waiting for this link. */
    public boolean wants(Reference link) {
        return alarms.due(link::equals).isPresent();
    }

    /** Returns the machine for an alarm call. It is done if the central has received the alarm. */
    public PlqSession<Ending> call(AlarmCall call) {
        return new AlarmSession(
                call, linkSettings(call.callee().link()), store.get().address());
    }

    public void called(AlarmCall call, AlarmCall.Result result) {
        alarms.called(call, result);
        settle();
    }

    LinkSettings linkSettings(Reference link) {
        return LinkSettings.of(store.get(), link);
    }

    int level(Address central) {
        return AccessCodes.level(store.get(), WayIn.CENTRAL, central.toString());
    }

    boolean calls(Address central) {
        return alarms.calls(central);
    }

    void noteAccess(Address central) {
        log.archive(FileRecord.EVENT, WayIn.CENTRAL.source(), Assumptions.accessValue(central));
    }

    void noteRead(StationFile file) {
        log.file(file).markRead();
    }

    Message.PollReply poll() {
        log.pollSent();
        return pollFile.reply();
    }

    void pollEnded(Message.PollReply reply) {
        log.pollEnded(reply.status());
        pollFile.markRead();
        acquisition.measurements.values().forEach(Measurement::polled);
        settle();
    }

    private void powerUp() {
        log.setTime(clamp(now().plus(clockOffset)));
        configure(reference -> true);
        jumpTo(now());
        log.notice(EventCode.POWER_UP, Bytes.EMPTY);
        endLocalMaintenance(WayIn.TERMINAL);
        settle();
    }

    private void apply(WayIn way, List<Assignment> assignments) {
        Set<Reference> changed = store.apply(way, assignments, time -> {
            clockOffset = clockOffset.plusSeconds(Duration.between(now(), time).toSeconds());
            jumpTo(time);
        });
        Duration period = acquisition.scanPeriod();
        configure(changed::contains);
        if (!period.equals(acquisition.scanPeriod())) {
            nextScan = Timestamps.floor(now(), acquisition.scanPeriod()).plus(acquisition.scanPeriod());
        }
        settle();
    }

    private void endLocalMaintenance(WayIn way) {
        List<Assignment> endings = store.localMaintenanceEndings();
        if (!endings.isEmpty()) {
            apply(way, endings);
        }
    }

    private void configure(Predicate<Reference> changed) {
        acquisition.configure(store.get(), changed);
        pollFile.configure(store.get());
        alarms.configure(store.get());
    }

    /** Whatever spans a step of the clock would be wrong, so it starts again. */
    private void jumpTo(LocalDateTime time) {
        acquisition.configure(store.get(), reference -> reference.kind() != Reference.Kind.OUTPUT);
        pollFile.interrupt();
        log.setTime(time);
        nextScan =
                Timestamps.floor(time.minusNanos(1), acquisition.scanPeriod()).plus(acquisition.scanPeriod());
    }

    private void settleStatus() {
        alarms.follow(acquisition);
        boolean other = doors.isAnyLocked() || !alarms.unacknowledged().isEmpty();
        alarms.statusRose(log.settle(acquisition.statusBits() | (other ? StationStatus.Flag.OTHER_EVENT.mask() : 0)));
    }

    private void settle() {
        acquisition.betweenScans();
        settleStatus();
        ByteWriter state = new ByteWriter().u8(STATE_VERSION);
        state.u32be(clockOffset.toSeconds() >>> 32).u32be(clockOffset.toSeconds() & 0xFFFF_FFFFL);
        state.u8(log.latched().bits());
        doors.save(state);
        acquisition.counters.save(state);
        alarms.save(state);
        store.save(state);
        Bytes bytes = state.toBytes();
        if (!bytes.equals(saved)) {
            memory.save(bytes);
            saved = bytes;
        }
    }

    private void restore(ByteReader state) throws MalformedException {
        int version = state.u8("the version");
        if (version != STATE_VERSION) {
            throw new MalformedException(0, "version " + STATE_VERSION, Integer.toString(version));
        }
        clockOffset = Duration.ofSeconds(state.u32be("the clock") << 32 | state.u32be("the clock"));
        log.restore(state.u8("the status"));

        doors.restore(state);
        acquisition.counters.restore(state);
        alarms.restore(state);
        store.restore(state);
    }

    private static LocalDateTime clamp(LocalDateTime time) {
        return time.isBefore(Timestamps.FIRST)
                ? Timestamps.FIRST
                : time.isAfter(Timestamps.LAST) ? Timestamps.LAST : time;
    }
}
