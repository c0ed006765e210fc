package org.tipring.exchange.videotex;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.analyser.naplps.NaplpsDissector;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.service.ServiceType;
import org.tipring.exchange.web.Json;
import org.tipring.exchange.web.Webhook;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.videotex.Service;
import org.tipring.videotex.host.Correction;
import org.tipring.videotex.host.Host;
import org.tipring.videotex.host.MinitelHost;
import org.tipring.videotex.host.NaplpsHost;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.host.PrestelHost;

/**
 * The settings of one host. Pages are sought in the folder, then from the class, then from the back end; with none of the
 * three it serves the demonstration.
 */
public final class VideotexPlan implements ServiceType.Plan {
    private final Service system;
    private final String number;
    private final Optional<SiteFolder> folder;
    private final Optional<Class<? extends PageSource>> source;
    private final Optional<Webhook> backend;
    private final Optional<String> title;
    private final Optional<String> start;
    private final Users users;
    private final ModemSettings modem;
    private final Correction correction;
    private final int pace;

    private VideotexPlan(Service system, String number, Table table) throws IOException {
        this.system = system;
        this.number = number;
        Setting site = table.get("site");
        if (site.isPresent() && !Files.isDirectory(site.path())) {
            throw site.mistake("there is no folder " + site.path());
        }
        folder = site.isPresent() ? Optional.of(new SiteFolder(site.path(), system)) : Optional.empty();
        source = table.get("class").isPresent() ? Optional.of(load(table)) : Optional.empty();
        backend = table.get("backend").isPresent() ? Optional.of(Webhook.read(table, "backend")) : Optional.empty();
        title = table.get("title").optional(Setting::text);
        start = table.get("start").optional(Setting::text);
        users = system == Service.PRESTEL ? Users.read(table.table("users")) : new Users(Map.of());
        modem = ModemSettings.read(table);
        correction =
                system == Service.MINITEL ? table.get("correction").choice(Correction.ON_REQUEST) : Correction.NEVER;
        pace = system == Service.NAPLPS ? table.get("pace").integer(0, 100_000, 0) : 0;
    }

    public static ServiceType of(Service system) {
        return (number, table, trunks) -> new VideotexPlan(system, number, table);
    }

    @Override
    public List<String> inspect() {
        return folder.map(pages -> pages.catalogue().inspect(source.isEmpty() && backend.isEmpty()))
                .orElse(List.of());
    }

    @Override
    public Answerer start(Facilities facilities) throws IOException {
        Entries entries = new Entries(facilities.store());
        List<Site> sites = new ArrayList<>();
        folder.ifPresent(pages -> sites.add(Site.of(pages, facilities.workers())));
        if (source.isPresent()) {
            sites.add(Site.of(create(source.get()), facilities.workers()));
        }
        backend.ifPresent(server -> sites.add(new HttpSite(server, facilities.web(), facilities.workers())));
        Site.Front bare = new Site.Front("Tipring", sites.isEmpty() || system == Service.PRESTEL ? "1" : "index");
        Site site = sites.stream()
                .reduce(Site::or)
                .orElseGet(() -> Site.of(
                        system == Service.NAPLPS
                                ? new NaplpsDemo(number, entries)
                                : new DemoSite(system, number, entries),
                        facilities.workers()));
        return call -> {
            DataCall data =
                    call.data(modem, Optional.of(system == Service.NAPLPS ? NaplpsDissector.PAGES : Json.word(system)));
            data.await(
                    Workers.submit(
                            facilities.workers(),
                            () -> folder.map(pages -> pages.catalogue().front()).orElse(bare)),
                    front -> new HostSession(
                                    call,
                                    data,
                                    system,
                                    host(front, data),
                                    users.guard(call, request -> fetch(site, entries, request)))
                            .begin(),
                    failure -> data.hangUp(Release.Cause.CONGESTION.because(Stages.explain(failure))));
        };
    }

    private Host host(Site.Front front, DataCall data) {
        String first = start.orElse(front.startPage());
        return switch (system) {
            case MINITEL -> new MinitelHost(first, correction, HostSession.passageOf(data));
            case PRESTEL -> new PrestelHost(first, title.orElse(front.title()));
            case NAPLPS -> new NaplpsHost(first, pace);
        };
    }

    /** A form is on disk before the caller is thanked for it. */
    private CompletableFuture<PageReply> fetch(Site site, Entries entries, PageRequest request) {
        return request.form()
                .map(form -> entries.add(number, request, form).thenCompose(stored -> site.page(request)))
                .orElseGet(() -> site.page(request));
    }

    private static Class<? extends PageSource> load(Table table) throws IOException {
        Setting name = table.get("class");
        Setting place = table.get("classpath");
        if (place.isPresent() && !Files.exists(place.path())) {
            throw place.mistake("there is no " + place.path());
        }
        ClassLoader own = PageSource.class.getClassLoader();
        try {
            ClassLoader loader = place.isPresent()
                    ? new URLClassLoader(
                            new java.net.URL[] {place.path().toUri().toURL()}, own)
                    : own;
            return Class.forName(name.text(), false, loader).asSubclass(PageSource.class);
        } catch (ClassNotFoundException | LinkageError missing) {
            throw name.mistake("the class cannot be loaded; 'classpath' names its jar or folder");
        } catch (ClassCastException unfit) {
            throw name.mistake("the class does not implement " + PageSource.class.getName());
        }
    }

    private static PageSource create(Class<? extends PageSource> type) throws IOException {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IOException(
                    "cannot make a " + type.getName() + " by a public constructor with no arguments: "
                            + Stages.explain(failure),
                    failure);
        }
    }
}
