package org.tipring.exchange.central;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.config.NearMiss;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.ApiRequest;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.store.Store;
import org.tipring.formats.series.Series;
import org.tipring.formats.series.SeriesFormat;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;

/** Stations, their readings and their alarms. */
record StationRoutes(Map<String, Station> stations, Store store) implements Routes {
    private record View(
            String id,
            String name,
            String code,
            String address,
            String zone,
            List<StationStatus.Flag> status,
            long clockErrorSeconds,
            Optional<Instant> polled,
            Optional<Instant> nextPoll,
            boolean calling,
            String problem,
            long openAlarms,
            List<Readings.Channel> channels) {}

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/stations",
                        request -> request.answer(Store.await(store.read(sql -> stations.values().stream()
                                .map(station -> view(sql, station))
                                .toList())))),
                new Route("GET", "/stations/{id}", request -> request.answer(view(station(request)))),
                new Route("POST", "/stations/{id}/poll", this::poll),
                new Route("GET", "/stations/{id}/readings", this::export),
                new Route("GET", "/stations/{id}/chart", this::chart),
                new Route("GET", "/alarms", this::alarms),
                new Route("POST", "/alarms/{id}/acknowledge", this::acknowledge));
    }

    private void poll(ApiRequest request) throws IOException {
        Station station = station(request);
        Store.await(store.write(sql -> Roster.callSoon(sql, station.id())));
        request.answer(202, view(station));
    }

    private void export(ApiRequest request) throws IOException {
        SeriesFormat format =
                request.query("format").isEmpty() ? SeriesFormat.JSON : SeriesFormat.named(request.query("format"));
        List<Series> all = series(request);
        List<Series> fit = all.stream()
                .filter(series -> format.objection(series).isEmpty())
                .toList();
        if (fit.isEmpty() && !all.isEmpty()) {
            throw new IllegalArgumentException(format.objection(all.get(0)).orElseThrow());
        }
        format.write(
                fit,
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                request.download(format.mediaType(), station(request).id() + "." + format.extension()));
    }

    private void chart(ApiRequest request) throws IOException {
        if (request.query("channel").isEmpty()) {
            throw new IllegalArgumentException("give 'channel'");
        }
        try {
            request.answer(Chart.of(series(request).get(0).observations()));
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private void alarms(ApiRequest request) throws IOException {
        long before = request.before();
        int limit = request.limit();
        String station = request.query("station");
        String open = request.query("open").equals("true") ? " and confirmed is null" : "";
        request.answer(Store.await(store.read(sql -> Alarm.select(
                sql, "id < ? and ? in (station, '')" + open + " order by id desc limit ?", before, station, limit))));
    }

    private void acknowledge(ApiRequest request) throws IOException {
        long id = request.path("id").matches("\\d{1,18}") ? Long.parseLong(request.path("id")) : 0;
        request.answer(Store.await(store.write(sql -> Alarm.acknowledge(sql, id)))
                .orElseThrow(() -> ApiException.notFound("such alarm")));
    }

    private List<Series> series(ApiRequest request) throws IOException {
        Station station = station(request);
        View view = view(station);
        Instant from = time(request, "from", station, LocalTime.MIN).orElse(Instant.EPOCH);
        Instant to = time(request, "to", station, LocalTime.MAX).orElse(Schedule.NEVER);
        Optional<String> wanted = Optional.of(request.query("channel"))
                .filter(name -> !name.isEmpty())
                .map(name -> Reference.parse(name).toString());
        List<Series> series = view.channels().stream()
                .filter(channel -> wanted.map(channel.id()::equals).orElse(true))
                .map(channel -> new Series(
                        view.code().isEmpty() ? station.id() : view.code(),
                        view.name(),
                        channel.id(),
                        channel.quantity(),
                        channel.unit(),
                        new Readings(store).between(station.id(), channel.id(), from, to)))
                .toList();
        if (series.isEmpty() && wanted.isPresent()) {
            throw ApiException.notFound("channel " + wanted.get() + " at " + station.id());
        }
        return series;
    }

    /** A date alone is that day at the station, from or to the given time of it. */
    private static Optional<Instant> time(ApiRequest request, String name, Station station, LocalTime ofDay) {
        // A plus sign that was not escaped arrives as a space.
        String text = request.query(name).replace(' ', '+');
        try {
            if (!text.matches("|\\d{4}-.*")) {
                throw new DateTimeException(text);
            }
            return Optional.of(text)
                    .filter(given -> !given.isEmpty())
                    .map(given -> given.contains("T")
                            ? OffsetDateTime.parse(given).toInstant()
                            : station.instant(LocalDate.parse(given).atTime(ofDay)));
        } catch (DateTimeException malformed) {
            throw new IllegalArgumentException(
                    "'" + name + "' must be like 2027-03-15 or 2027-03-15T10:30:00Z", malformed);
        }
    }

    private Station station(ApiRequest request) {
        String id = request.path("id");
        return Optional.ofNullable(stations.get(id))
                .orElseThrow(
                        () -> ApiException.notFound("station '" + id + "'" + NearMiss.hint(id, stations.keySet())));
    }

    private View view(Station station) throws IOException {
        return Store.await(store.read(sql -> view(sql, station)));
    }

    private static View view(Handle sql, Station station) {
        Roster.Entry entry = Roster.find(sql, station);
        return new View(
                station.id(),
                entry.name(),
                entry.code(),
                station.contact().station().toString(),
                station.zone().getId(),
                entry.status().flags(),
                entry.clockError(),
                entry.polled(),
                Optional.of(Collections.max(List.of(entry.due(), Instant.now().truncatedTo(ChronoUnit.SECONDS))))
                        .filter(Schedule.NEVER::isAfter),
                entry.calling(),
                entry.problem(),
                sql.select(
                                "select count(*) from alarms where station = ? and confirmed is null and acknowledged is null",
                                station.id())
                        .mapTo(Long.class)
                        .one(),
                Readings.channels(sql, station.id()));
    }
}
