package org.tipring.exchange.sgip;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.ApiRequest;
import org.tipring.exchange.http.Routes;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.sgip.HttpForm;
import org.tipring.gateway.sgip.QueryRoute;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteList;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.UserReport;
import org.tipring.gateway.sgip.UserStatus;
import org.tipring.transport.Stages;

/** SGIP's HTTP mode (clause 3.7.1), and the operator's view of the route table. */
public final class SgipRoutes implements Routes {
    private static final Duration PATIENCE = Duration.ofSeconds(35);

    /** A change in a user's account, of which a provider is to be told. */
    public record UserChange(
            @Nullable String account,
            @Nullable String number,
            @Nullable String condition) {}

    private record Told(int result, String meaning) {}

    private record Listed(String kind, String number, String tag, String gateway, String address) {}

    private final SgipServer server;
    private final List<Partner> partners;
    private final Optional<Mesh> mesh;

    SgipRoutes(SgipServer server, List<Partner> partners, Optional<Mesh> mesh) {
        this.server = server;
        this.partners = partners;
        this.mesh = mesh;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open("POST", "/sgip", this::command),
                new Route("POST", "/sgip/users", this::tell),
                new Route(
                        "GET",
                        "/sgip/routes",
                        request -> request.answer(mesh.stream()
                                .flatMap(known -> known.table.query(new QueryRoute(QueryRoute.ALL, "", "")).stream())
                                .map(entry -> entry.type() == RouteList.Entry.PROVIDER
                                        ? new Listed(
                                                "provider",
                                                entry.number(),
                                                entry.mark(),
                                                entry.gateway().id(),
                                                entry.gateway().host())
                                        : new Listed(
                                                "range",
                                                entry.number(),
                                                "",
                                                entry.gateway().id(),
                                                entry.gateway().host()))
                                .toList())));
    }

    /** A fault of HTTP has no body; one in the content gets a Result (table 4-1). */
    private void command(ApiRequest request) throws IOException {
        Optional<Partner> partner = request.basicCredentials()
                .flatMap(login -> server.logIn(
                        request.source(), login.user(), login.password().text()));
        if (partner.isEmpty()) {
            request.setHeader("WWW-Authenticate", "Basic realm=\"SGIP\"");
            request.answer(401, "text/plain", Bytes.EMPTY);
            return;
        }
        HttpForm form = new HttpForm(List.of(), false);
        HttpForm reply;
        try {
            form = HttpForm.parse(request.bytes(4 * Pdu.MAX_LENGTH));
            SgipPdu pdu = form.toPdu();
            reply = pdu.isResponse()
                    ? form.refusal(Result.BAD_COMMAND)
                    : form.reply(Stages.await(partner.get().serve(pdu).toCompletableFuture(), PATIENCE));
        } catch (MalformedException malformed) {
            reply = form.refusal(Result.BAD_PARAMETER);
        }
        request.answer(200, "text/plain; charset=GBK", reply.encode());
    }

    private void tell(ApiRequest request) throws IOException {
        UserChange change = request.body(UserChange.class);
        Partner partner = partners.stream()
                .filter(known ->
                        known.settings.isApplication() && known.settings.name().equals(change.account()))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("such SGIP account"));
        String number = Objects.requireNonNullElse(change.number(), "");
        int condition = UserStatus.MEANINGS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(change.condition()) && number.matches("\\d{1,21}"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "give digits in 'number', and cancelled, suspended or normal in 'condition'"));
        int result = Stages.await(
                partner.tell(new UserReport(partner.settings.number().orElse(""), number, condition)), PATIENCE);
        request.answer(new Told(result, Result.describe(result)));
    }
}
