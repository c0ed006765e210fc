package org.tipring.exchange.videotex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.transport.Release;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.host.Submission;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Position;

/** Keeps one caller from a site until they have keyed an identity and a password, which echo as dashes and need no #. */
final class LogIn implements Site {
    private static final int TRIES = 3;
    private static final Blank IDENTITY =
            new Blank("log-in identity", new Position(8, 2), Users.IDENTITY_LENGTH, Blank.Kind.SECRET, true, true);
    private static final Blank PASSWORD =
            new Blank("log-in password", new Position(12, 2), Users.PASSWORD_LENGTH, Blank.Kind.SECRET, true, true);

    private final Users users;
    private final LiveCall call;
    private final Site site;
    private Optional<String> user = Optional.empty();
    private boolean asked;
    private int failures;

    LogIn(Users users, LiveCall call, Site site) {
        this.users = users;
        this.call = call;
        this.site = site;
    }

    @Override
    public CompletableFuture<PageReply> page(PageRequest request) {
        if (user.isPresent()) {
            return pass(request, request.form());
        }
        if (request.form().isPresent()) {
            return check(request, request.form().get().secrets());
        }
        // A second log-in frame would put the first in the host's history, from where its password could reach the
        // site.
        PageReply reply = asked ? PageReply.MISSING : frame(request.page(), "");
        asked = true;
        return CompletableFuture.completedFuture(reply);
    }

    private CompletableFuture<PageReply> check(PageRequest request, Map<String, String> keyed) {
        String identity = keyed.getOrDefault(IDENTITY.name(), "");
        if (users.admit(identity, keyed.getOrDefault(PASSWORD.name(), ""))) {
            user = Optional.of(identity);
            call.note("logged in as " + identity);
            return pass(request, Optional.empty());
        }
        call.warn("a log-in was refused");
        if (++failures == TRIES) {
            call.call().hangUp(Release.Cause.FORBIDDEN.because("the caller failed to log in " + TRIES + " times"));
        }
        return CompletableFuture.completedFuture(frame(request.page(), "That was not recognised"));
    }

    /** If the first page cannot be had, the log-in frame stays on the screen and may be sent again. */
    private CompletableFuture<PageReply> pass(PageRequest request, Optional<Submission> form) {
        Optional<Submission> theirs =
                form.filter(sent -> !sent.secrets().keySet().equals(Set.of(IDENTITY.name(), PASSWORD.name())));
        return site.page(
                new PageRequest(request.system(), request.page(), request.call(), request.caller(), theirs, user));
    }

    private static PageReply frame(String then, String complaint) {
        PageBuilder page = new PageBuilder(Service.PRESTEL)
                .at(IDENTITY.position().row() - 1, 2)
                .text("Please key your customer identity")
                .at(PASSWORD.position().row() - 1, 2)
                .text("and your personal password")
                .at(16, 2)
                .ink(Colour.YELLOW)
                .text(complaint);
        return PageReply.of(HostFrame.of(page.toBytes()).withForm(new Form(List.of(IDENTITY, PASSWORD), then)));
    }
}
