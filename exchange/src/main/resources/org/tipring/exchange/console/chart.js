// One channel's readings over time. Dragging zooms in, which fetches that stretch in more detail.
import uPlot from './uplot.js';
import { get } from './api.js';
import { empty, fill, h } from './dom.js';

const HEIGHT = 230;

/** Labels the time axis in the reader's own manner. */
function ticks(plot, times, axis, space, step) {
  return times.map((time) => {
    const date = new Date(time * 1000);
    if (step >= 28 * 86_400) return date.toLocaleString([], { month: 'short', year: 'numeric' });
    const midnight = date.getHours() + date.getMinutes() === 0;
    return date.toLocaleString([], step >= 86_400 || midnight ? { day: 'numeric', month: 'short' } : { timeStyle: 'short' });
  });
}

/** Returns an element whose `show` takes a span of ISO times. `zoom` is given the span that the user has dragged over. */
export function chart(station, channel, signal, zoom) {
  const element = h('.chart', { role: 'img', 'aria-label': `Chart of ${channel.name || channel.id}` });
  let plot;
  let series;
  let latest = 0;

  function draw() {
    plot?.destroy();
    plot = null;
    if (!series?.time.length) {
      fill(element, series && empty('No readings in this time.', 'Choose a longer one, or poll the station.'));
      return;
    }
    // A canvas needs the colour itself, not the pair of light and dark that the style sheet has.
    const colour = (name) => {
      const probe = element.appendChild(h('i', { style: { color: `var(${name})` } }));
      return getComputedStyle(probe).color;
    };
    const axis = { stroke: colour('--quiet'), grid: { stroke: colour('--line'), width: 1 }, ticks: { show: false } };
    const inUnit = (unused, value) => (value == null ? '–' : `${value} ${channel.unit}`);
    const doubts = series.doubtful.includes(true);
    plot = new uPlot({
      width: element.clientWidth,
      height: HEIGHT,
      cursor: { drag: { setScale: false }, y: false },
      axes: [{ ...axis, space: 80, values: ticks }, { ...axis, size: 56 }],
      series: [
        { value: (unused, time) => (time == null ? '–' : new Date(time * 1000).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })) },
        {
          label: 'Value', value: inUnit, stroke: colour('--accent'), width: 2, spanGaps: true, points: { show: series.time.length === 1 },
          // A dead-band reading holds until the next.
          paths: channel.storage === 'dead_band' ? uPlot.paths.stepped({ align: 1 }) : undefined,
        },
        ...(doubts ? [{ label: 'Doubtful', value: inUnit, stroke: colour('--bad'), paths: () => null, points: { show: true, size: 6 } }] : []),
      ],
      hooks: {
        setSelect: [({ select, posToVal }) => {
          const at = (x) => new Date(posToVal(x, 'x') * 1000).toISOString();
          if (select.width > 4) zoom({ from: at(select.left), to: at(select.left + select.width) });
        }],
      },
    }, [series.time, ...(doubts ? [false, true] : [false]).map((wanted) => series.value.map((value, index) => (series.doubtful[index] === wanted ? value : null)))],
    fill(element));
    element.dataset.readings = series.readings;
  }

  element.show = async (span) => {
    const asked = ++latest;
    const answer = await get(`/stations/${station.id}/chart`, { channel: channel.id, ...span });
    if (asked !== latest || !element.isConnected) return;
    series = answer;
    draw();
  };

  const resizing = new ResizeObserver(() => plot?.setSize({ width: element.clientWidth, height: HEIGHT }));
  resizing.observe(element);
  window.addEventListener('theme', draw, { signal });
  signal.addEventListener('abort', () => { resizing.disconnect(); plot?.destroy(); });
  return element;
}
