// River and rain gauges: their state, their readings and their alarms.
import { get, post, query, request } from './api.js';
import { chart } from './chart.js';
import { choose, empty, fill, h, sentence } from './dom.js';
import { badge, field, heading, keepFresh, problems, save, select, table, when, whenChanged } from './parts.js';

const DAY = 86_400_000;
const SPANS = [['Day', DAY], ['Week', 7 * DAY], ['Month', 31 * DAY], ['Year', 366 * DAY], ['All', null]];
const FORMATS = [['csv', 'CSV'], ['json', 'JSON'], ['sandre', 'Sandre XML'], ['waterml', 'WaterML 2']];

export function showStations(signal) {
  const problem = problems();
  const refusal = problems();
  const [picker, summary, charts, alarms] = [h('div'), h('.stack'), h('.stack'), h('div')];
  const format = select('format', FORMATS);
  const spanButtons = SPANS.map(([words, length]) => h('button', { onclick: (event) => setSpan(length, event.target) }, words));
  const tools = h('.row.spread',
    h('.row.spans', { role: 'group', 'aria-label': 'Time shown' }, spanButtons),
    h('.row.ends', field('Format', format), h('button', { onclick: () => refusal.guard(download) }, 'Export')));
  const alarmCard = h('.card.alarms', h('h2', 'Alarms'), alarms);
  const body = h('.stack', picker, summary, refusal, tools, charts, alarmCard);
  const whole = h('div');
  let chosen;
  let drawn = { key: '', charts: [], stop: new AbortController() };
  let span;

  function setSpan(length, button) {
    choose(spanButtons, button);
    redraw(() => ({ from: length && new Date(Date.now() - length).toISOString() }));
  }

  function zoom(stretch) {
    choose(spanButtons, null);
    redraw(() => stretch);
  }

  function redraw(newSpan = span) {
    span = newSpan;
    return refusal.guard(() => Promise.all(drawn.charts.map((each) => each.show(span()))));
  }

  async function download() {
    // A refusal must be seen here, not saved as a file, so an empty stretch is asked for first.
    const path = `/stations/${chosen}/readings`;
    await request('GET', path + query({ format: format.value, to: '1970-01-01' }));
    save('', `/api${path}${query({ format: format.value, ...span() })}`);
  }

  function act(path) {
    return () => refusal.guard(() => post(path).then(refresh));
  }

  function describe(station) {
    const minutes = Math.abs(station.clock_error_seconds) / 60;
    return [
      h('.row.spread',
        h('div', h('h2', station.name || station.id), h('p.quiet', [station.code, station.address].filter(Boolean).join(' · '))),
        h('button.primary', { onclick: act(`/stations/${station.id}/poll`), 'data-key': 'poll' }, 'Poll now')),
      h('.row',
        station.calling && badge('calling', 'good'),
        station.polled && !station.status.length && badge('normal', 'good'),
        station.status.map((flag) => badge(flag.replaceAll('_', ' '), /other|param/.test(flag) ? '' : 'bad')),
        minutes > 2 && badge(`clock ${minutes} min ${station.clock_error_seconds > 0 ? 'fast' : 'slow'}`, 'bad'),
        h('span.quiet', station.polled ? ['Polled ', when(station.polled), '.'] : 'Not polled yet.',
          station.next_poll && !station.calling && [' Next ', when(station.next_poll), '.'])),
      station.problem && h('p.notice.bad', sentence(`The last call failed: ${station.problem}`)),
    ];
  }

  function drawCharts(station) {
    const key = JSON.stringify([station.id, station.channels]);
    if (key === drawn.key) return;
    drawn.stop.abort();
    const stop = new AbortController();
    drawn = { key, stop, charts: station.channels.map((channel) => chart(station, channel, stop.signal, zoom)) };
    fill(charts, station.channels.length
      ? station.channels.map((channel, index) => h('.card',
        h('.row.spread',
          h('h2', channel.name || channel.id),
          channel.time && h('div', h('span.quiet', when(channel.time), ' '), h('span.reading', `${channel.value} ${channel.unit}`))),
        drawn.charts[index]))
      : h('.card', empty('No readings yet.', 'They come with the first call that succeeds.')));
    redraw();
  }

  function alarmRow(alarm) {
    const state = alarm.confirmed ? badge('acknowledged', 'good') : badge('calling back');
    return [when(alarm.time), alarm.station, alarm.text, alarm.acknowledged
      ? state
      : h('button', { onclick: act(`/alarms/${alarm.id}/acknowledge`), 'data-key': `alarm ${alarm.id}` }, 'Acknowledge')];
  }

  async function refresh() {
    const [stations, recent, open] = await Promise.all([get('/stations'), get('/alarms', { limit: 10 }), get('/alarms', { open: true })]);
    if (signal.aborted) return;
    if (!stations.length) {
      fill(whole, h('.card', empty('No station is set up.', 'Add ', h('code', '[stations.NAME]'), ' to the configuration, with its address and how to dial it.')));
      return;
    }
    if (!body.isConnected) fill(whole, body);
    const station = stations.find((each) => each.id === chosen) ?? stations[0];
    chosen = station.id;
    const names = stations.map((each) => [each.id, `${each.name || each.id}${each.open_alarms ? ' (alarm)' : ''}${each.problem ? ' (not answering)' : ''}`]);
    picker.hidden = names.length < 2;
    whenChanged(picker, names, () => {
      const list = select('station', names, { 'data-key': 'station', onchange: () => { chosen = list.value; problem.guard(refresh); } });
      list.value = chosen;
      return field('Station', list);
    });
    whenChanged(summary, station, () => describe(station));
    drawCharts(station);
    // What needs doing comes first.
    if (open.length && body.firstChild !== alarmCard) body.prepend(alarmCard);
    const listed = [...open, ...recent.filter((alarm) => alarm.confirmed)];
    whenChanged(alarms, listed, () => (listed.length
      ? table(['Time', 'Station?', 'What', 'State'], listed.map(alarmRow))
      : empty('None has come.', 'A station calls with one when a threshold is crossed.')));
  }

  signal.addEventListener('abort', () => drawn.stop.abort());
  setSpan(SPANS[1][1], spanButtons[1]);
  keepFresh(signal, problem, refresh);
  return [heading('Stations', 'River and rain gauges, read by PLQ 2000. Drag across a chart to zoom.'), problem, whole];
}
