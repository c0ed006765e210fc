package org.tipring.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.CheckUser;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Gateway;
import org.tipring.gateway.sgip.HttpForm;
import org.tipring.gateway.sgip.QueryRoute;
import org.tipring.gateway.sgip.Repeats;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteChange;
import org.tipring.gateway.sgip.RouteList;
import org.tipring.gateway.sgip.RouteTable;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.gateway.sgip.Trace;
import org.tipring.gateway.sgip.UserReport;

class SgipTest {
    private static final Sequence SEQUENCE = Sequence.of(3_010_012_345L, Instant.parse("2001-11-20T12:32:25Z"), 1);
    private static final Gateway NORTH = Gateway.of("101001", "10.0.0.1", "north", "a");
    private static final Gateway SOUTH = Gateway.of("102001", "10.0.0.2", "south", "b");
    private static final Piece HELLO = Piece.split("你好", Piece.UCS2, 140, 0).get(0);

    /** Each with the length that the tables give its body, before Reserve. */
    static Stream<Arguments> commands() {
        return Stream.of(
                Arguments.of(
                        Submit.of("168", List.of("8613000000001", "8613000000002"), Billing.free("12345"), HELLO),
                        115 + 42 + 4),
                Arguments.of(Deliver.of("8613000000001", "168", HELLO), 49 + 4),
                Arguments.of(new Report(SEQUENCE, 0, "8613000000001", 2, 26), 36),
                Arguments.of(new UserReport("168", "8613000000001", 1), 43),
                Arguments.of(new Trace(SEQUENCE, "8613000000001"), 33),
                Arguments.of(new Bind(1, "sp", "secret"), 33),
                Arguments.of(new CheckUser("smg", "secret", "8613000000001"), 53),
                Arguments.of(new QueryRoute(3, "168", "A"), 32),
                Arguments.of(new RouteChange.AddProvider("101001", "168", "A", "12345"), 42),
                Arguments.of(new RouteChange.ModifyProvider("101001", "168", "A", "169", "B", "12345"), 73),
                Arguments.of(new RouteChange.DeleteProvider("101001", "168", "A"), 37),
                Arguments.of(new RouteChange.AddRange("101001", "1300112", "0", "010"), 18),
                Arguments.of(new RouteChange.ModifyRange("101001", "1300112", "1300113", "1", "010"), 25),
                Arguments.of(new RouteChange.DeleteRange("101001", "1300112"), 13),
                Arguments.of(new RouteChange.AddGateway(NORTH), 42),
                Arguments.of(new RouteChange.ModifyGateway("102001", NORTH), 48),
                Arguments.of(new RouteChange.DeleteGateway("101001"), 6));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandAndItsResponseSurvive(SgipBody body, int length) throws MalformedException {
        SgipPdu pdu = SgipPdu.of(SEQUENCE, body);
        assertThat(pdu.encode().length()).isEqualTo(20 + length + 8);
        assertThat(pdu.encode().slice(8, 16).toHex()).isEqualTo("B36924B942C4F1D9");
        for (SgipPdu each : List.of(pdu, pdu.reply(Result.BUSY))) {
            assertThat(SgipPdu.decode(each.encode())).isEqualTo(each);
            if (new Bind(Bind.BETWEEN_GATEWAYS, "", "").allows(body)) {
                assertThat(HttpForm.parse(HttpForm.of(each).encode()).toPdu()).isEqualTo(each);
            }
        }
    }

    @Test
    void theMisprintedResponseIsTakenForOne() throws MalformedException {
        Bytes octets = Bytes.fromHex("0000001D 0000000E" + SEQUENCE + "0A 0000000000000000");
        SgipPdu pdu = SgipPdu.decode(octets);
        assertThat(pdu.name() + " " + pdu.result()).isEqualTo("ModifySMG_Resp 10");
        assertThat(pdu.encode()).isEqualTo(octets);
    }

    @Test
    void theFormOfAnnex3IsReadAndAnsweredInKind() throws MalformedException {
        HttpForm form = HttpForm.parse(
                Bytes.ofLatin1(
                        "<CommandId>=<4>\r\n<SequenceNumber>=<205502327125025327>\r\n<UserNumber>=<8613000000001>\r\n<SPNumber>=<168>\r\n<MessageContent>=<ABCD 1234>\r\n"));
        assertThat(((Deliver) form.toPdu().body()).piece().text()).contains("ABCD 1234");
        assertThat(form.reply(form.toPdu().reply(0)).encode().toLatin1())
                .isEqualTo("<CommandId>=<80000004>\r\n<SequenceNumber>=<205502327125025327>\r\n<Result>=<0>\r\n");
    }

    @Test
    void routesGoByTheLongestMatchAndBelongToTheirGateways() {
        RouteTable table = new RouteTable();
        table.reset(List.of(
                new RouteChange.AddGateway(NORTH), new RouteChange.AddGateway(SOUTH),
                new RouteChange.AddRange("101001", "130", "0", ""),
                        new RouteChange.AddRange("102001", "1300112", "0", ""),
                new RouteChange.AddProvider("101001", "168", "", ""),
                        new RouteChange.AddProvider("102001", "168", "TQ", "")));
        assertThat(table.forUser("8613001125453")).contains(SOUTH);
        assertThat(table.forUser("8613001135453")).contains(NORTH);
        assertThat(table.forProvider("16801", "tq beijing")).contains(SOUTH);
        assertThat(table.forProvider("16801", "news")).contains(NORTH);
        assertThat(table.apply(new RouteChange.DeleteRange("101001", "1300112")))
                .isEqualTo(Result.BAD_GNS_OPERATION);
        assertThat(table.apply(new RouteChange.ModifyRange("101001", "130", "1300112", "0", "")))
                .isEqualTo(Result.BAD_GNS_OPERATION);
        Gateway moved = Gateway.of("102002", "10.0.0.3", "south", "b");
        assertThat(table.apply(new RouteChange.ModifyGateway("102001", moved))).isZero();
        assertThat(table.forUser("8613001125453")).contains(moved);
        assertThat(table.apply(new RouteChange.DeleteGateway("102002"))).isZero();
        assertThat(table.query(new QueryRoute(QueryRoute.ALL, "", "")).stream().map(RouteList.Entry::number))
                .containsExactly("168", "130");
    }

    @Test
    void aRepeatIsAnsweredAgainAndAChangedOneRefused() {
        Repeats repeats = new Repeats();
        SgipPdu first = SgipPdu.of(SEQUENCE, Deliver.of("1", "2", HELLO));
        assertThat(repeats.check(first)).isEmpty();
        assertThat(repeats.check(first)).hasValue(Result.OK);
        assertThat(repeats.check(SgipPdu.of(SEQUENCE, Deliver.of("1", "3", HELLO))))
                .hasValue(Result.BAD_SEQUENCE);
    }
}
