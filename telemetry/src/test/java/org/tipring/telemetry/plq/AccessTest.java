package org.tipring.telemetry.plq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.DirectCall;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.operator.Consultation;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.SettingsText;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Visitor;

class AccessTest {
    private static final Contact READER = new Contact(Bench.READER, DemoStation.ADDRESS, LinkSettings.TELEPHONE);

    @Test
    void aStrangerOrAWrongAddressGetsNoAnswerAtAll() {
        Address stranger = Address.parse("10-123-009");
        for (Contact contact : List.of(
                new Contact(stranger, DemoStation.ADDRESS, LinkSettings.TELEPHONE),
                new Contact(DemoStation.CENTRAL, stranger, LinkSettings.TELEPHONE))) {
            Set<Bytes> passed = new HashSet<>();
            UnaryOperator<Bytes> line = bytes -> {
                passed.add(bytes);
                return bytes;
            };
            List<CentralEvent> events = DirectCall.run(
                    CentralSession.poll(contact), new Bench().station.answer(DemoStation.LINK), line, Long.MAX_VALUE);
            assertThat(Bench.ending(events).cause()).isEqualTo(Ending.Cause.NO_ANSWER);
            assertThat(passed).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poll.minutes=7",
                "scan.seconds=7",
                "layout.past=analogue5:mean",
                "layout.periods=200;layout.past=analogue0:mean",
                "minitel.level1=AB;terminal.level2=ab",
                "centrals.level4=none",
                "name.locked=panel,terminal,minitel,central",
                "input3.name=Door;alarm0.cause=input3",
                "counter0.increment=2;counter0.rolling-band=3",
                "threshold0.channel=analogue0;threshold0.limit=40000"
            })
    void whatDoesNotGoTogetherIsRefusedWhole(String settings) {
        Bench bench = new Bench();
        assertThat(bench.set(Bench.OWNER, ("code=NEW;" + settings).split(";", -1))
                        .cause())
                .isEqualTo(Ending.Cause.REFUSED);
        assertThat(bench.station.parameters().show(Subject.Group.CODE, Aspect.VALUE))
                .isEmpty();
    }

    @Test
    void aLevelOrALockForbidsWriting() {
        Bench bench = new Bench("archive.locked=central");
        assertThat(bench.set(READER, "rolling.minutes=6").reason()).contains("refused rolling.minutes");
        assertThat(bench.set(Bench.OWNER, "archive.minutes=6").reason()).contains("refused archive.minutes");
        assertThat(bench.set(Bench.OWNER, "rolling.minutes=6").isDone()).isTrue();
        assertThat(bench.station.latchedStatus().has(StationStatus.Flag.PARAMETERS_CHANGED))
                .isTrue();
    }

    @Test
    void codesAreHiddenBelowLevelFourInParametersAndInTheArchive() {
        Bench bench = new Bench();
        bench.set(Bench.OWNER, "minitel.level4=ZQXJ");
        bench.station.enter(WayIn.MINITEL, "ZQXJ");
        Message.ReadFile all = new Message.ReadFile(StationFile.ARCHIVE, Timestamps.FIRST, Timestamps.LAST, List.of());
        for (Contact contact : List.of(READER, Bench.OWNER)) {
            List<CentralEvent> events = bench.call(CentralSession.read(contact, now -> all));
            String parameters = Bench.all(events, CentralEvent.Described.class)
                    .get(0)
                    .parameters()
                    .toBytes(id -> true)
                    .toLatin1();
            long records = Bench.all(events, CentralEvent.Records.class).get(0).records().stream()
                    .filter(record -> record.value().toLatin1().contains("ZQXJ"))
                    .count();
            assertThat(parameters.contains("ZQXJ")).isEqualTo(contact.equals(Bench.OWNER));
            assertThat(records).isEqualTo(contact.equals(Bench.OWNER) ? 2 : 0);
        }
    }

    @Test
    void threeWrongCodesLockAWayInUntilAnotherUnlocksIt() {
        Bench bench = new Bench("minitel.level1=A1");
        Consultation visit = new Consultation(bench.station, WayIn.MINITEL);
        assertThat(lines(visit, "accueil", "X")).contains("Erreur code");
        lines(visit, "accueil", "0");
        assertThat(lines(visit, "accueil", "Z")).contains("Trois erreurs successives, accès station verrouillé");
        assertThat(visit.isOver()).isTrue();
        assertThat(bench.station.enter(WayIn.MINITEL, "A1")).isEmpty();
        bench.set(Bench.OWNER, "minitel.unlock=central");
        assertThat(bench.station.enter(WayIn.MINITEL, "a1")).contains(new Visitor(WayIn.MINITEL, 1));
        assertThat(bench.file(StationFile.ARCHIVE))
                .contains("00:00 minitel locked out", "00:00 minitel unlocked by the central");
    }

    @Test
    void pagesShowOnlyWhatTheLevelAllows() {
        Bench bench =
                new Bench("minitel.level1=A1", "minitel.level2=A2").begin().scan(7);
        Consultation first = new Consultation(bench.station, WayIn.MINITEL);
        assertThat(first.open("mesures", List.of()).orElseThrow().form()).isPresent();
        lines(first, "accueil", "A1");
        assertThat(lines(first, "mesures")).contains("Height : 7");
        assertThat(first.open("parametres", List.of())).isEmpty();
        Consultation second = new Consultation(bench.station, WayIn.MINITEL);
        lines(second, "accueil", "A2");
        assertThat(second.open("minitel.level4", List.of())).isEmpty();
        assertThat(lines(second, "rolling.minutes", "6")).contains("Modification interdite.");
        assertThat(lines(second, "glissant/analogue0", "15/03/2024")).containsExactly("15/03 00:01 Height 7");
    }

    @Test
    void everySettingOfEveryKindIsReadBackFromItsOwnWords() throws MalformedException {
        Parameters parameters = Bench.parameters(
                "input3.name=L’entre\u0301e",
                "encoder0.jump=9",
                "counter0.format=u24",
                "output0.condition2=not input3 for 5",
                "link1.use=sensor",
                "link1.format=float",
                "link1.full=19.7",
                "link0.modem-strings=dial=ATDT|codes=3000|init=ATM0",
                "threshold0.channel=link1",
                "threshold0.limit=-0.1",
                "minitel.level3=A,B2",
                "alarm0.call2=radio 0F-001-002 link0");
        List<String> lines = SettingsText.show(Parameters.read(parameters.toBytes(id -> true)), setting -> true);
        assertThat(lines)
                .contains(
                        "input3.name = L'entrée",
                        "link1.full = 19.7",
                        "threshold0.limit = -0.1",
                        "alarm0.call2 = radio 0F-001-002 link0");
        assertThat(Parameters.factory().with(SettingsText.parse(lines)).toBytes(id -> true))
                .isEqualTo(parameters.toBytes(id -> true));
    }

    @Test
    void aMakersOwnParametersHideNoneOfTheStandardOnes() throws MalformedException {
        Parameters parameters = Bench.parameters();
        Bytes makers = Bytes.fromHex("0101 B1360900 8082FFFF90 0FFF B1360900 07");
        Bytes reply = makers.concat(parameters.toBytes(id -> id < 0x9000))
                .concat(makers)
                .concat(parameters.toBytes(id -> id >= 0x9000))
                .concat(makers);
        assertThat(Parameters.read(reply).toBytes(id -> true)).isEqualTo(parameters.toBytes(id -> true));
    }

    @Test
    void randomValuesAreRefusedOrLeaveAStationThatWorks() {
        Bench bench = new Bench(
                "input3.name=A",
                "encoder0.name=B",
                "counter0.name=C",
                "output0.name=D",
                "link1.use=sensor",
                "threshold0.channel=analogue0",
                "alarm0.call1=radio 10-123-001 link0",
                "layout.past=time,counter0:max",
                "layout.periods=2");
        Random random = new Random(1);
        List<Integer> ids = bench.station.parameters().ids();
        int accepted = 0;
        for (int round = 0; round < 600; round++) {
            int id = ids.get(random.nextInt(ids.size()));
            byte[] value = bench.station.parameters().value(id).toArray();
            value[random.nextInt(value.length)] ^= (byte) (1 << random.nextInt(8));
            Bytes data = Assignment.write(List.of(new Assignment(id, Bytes.copyOf(value))));
            try {
                accepted += bench.station
                                .write(new Visitor(WayIn.PANEL, 4), Assignment.read(data))
                                .isEmpty()
                        ? 1
                        : 0;
            } catch (MalformedException wrongCount) {
                continue;
            }
            assertThat(bench.scan(round).station.pollFile().data().length()).isLessThan(382);
        }
        assertThat(accepted).isBetween(100, 500);
    }

    private static List<String> lines(Consultation visit, String page, String... answers) {
        return visit.open(page, List.of(answers)).orElseThrow().lines();
    }
}
