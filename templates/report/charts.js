// Residuals, the Wadati diagram, histograms, and one event's trial depths.

const MOST_STATIONS_IN_A_ROW = 50;

function chart(parent, name, width, height, foot = 42) {
  const {svg, caption} = figure(parent, name, width, height);
  return {...panel(svg, 58, 10, width - 74, height - 10 - foot), caption};
}

function waveKey(area) {
  WAVES.forEach(({name, colour}, i) => {
    area.outside.append('circle').attr('cx', area.width - 62 + 32 * i).attr('cy', 14).attr('r', 4).attr('fill', colour);
    haloed(label(area.outside, area.width - 55 + 32 * i, 18, name));
  });
}

function sampled({points, of}, what) {
  return points.length < of ? `a sample of ${count(points.length)} of the ${count(of)} ${what}` : `${count(of)} ${what}`;
}

function residualScale(area, residuals) {
  const reach = 1.1 * (d3.max(bulk(residuals), Math.abs) || 0.01);
  const y = d3.scaleLinear([-reach, reach], [area.height, 0]);
  rule(area.inside, 0, y(0), area.width, y(0));
  axis(area, 'Left', y, 'Residual, s');
  return y;
}

function drawResiduals(parent, residuals) {
  const {points} = residuals;
  const area = chart(parent, 'residuals', 620, 360);
  const x = d3.scaleLinear([0, 1.03 * bulk(points.map(point => point[0]))[1] || 1], [0, area.width]);
  const y = residualScale(area, points.map(point => point[1]));
  const {radius, opacity} = crowding(points.length);
  marks(area, 'points', points, (path, [km, seconds]) => dot(path, x(km), y(seconds), radius),
    ([, , wave, weighed]) => ({[weighed ? 'fill' : 'stroke']: WAVES[wave].colour, opacity}));
  axis(area, 'Bottom', x, 'Epicentral distance, km');
  waveKey(area);
  area.caption.text(`Observed minus computed time of ${sampled(residuals, 'used arrivals')}.`
    + (points.some(point => !point[3]) ? ' The solver gave the open ones no weight.' : '')
    + beyond(d3.count(points.filter(([km, seconds]) => km > x.domain()[1] || Math.abs(seconds) > y.domain()[1]), point => point[0])));
}

function drawWadati(parent, [ratio, error, sample]) {
  const {points} = sample;
  const area = chart(parent, 'wadati', 460, 360);
  const longest = 1.05 * bulk(points.map(point => point[0]))[1];
  const x = d3.scaleLinear([0, longest], [0, area.width]);
  const y = d3.scaleLinear([0, 1.1 * longest * (ratio - 1)], [area.height, 0]);
  const {radius, opacity} = crowding(points.length);
  marks(area, 'points', points, (path, [p, lag]) => dot(path, x(p), y(lag), radius), () => ({fill: WAVES[0].colour, opacity}));
  rule(area.inside, x(0), y(0), x(longest), y(longest * (ratio - 1)), INK);
  label(area.outside, 12, 22, `Vp/Vs = ${ratio.toFixed(3)} ± ${Math.max(error, 0.001).toFixed(3)}`).attr('font-size', 13).attr('class', 'ratio');
  axis(area, 'Bottom', x, 'P travel time, s');
  axis(area, 'Left', y, 'S − P, s');
  area.caption.text(`Wadati diagram of ${sampled(sample, 'pairs')}. Origin times are from the picks alone, so the slope does not depend on the model.`);
}

/** Many stations take several rows, on one scale. */
function drawStationResiduals(parent, stations) {
  const ends = stations.flatMap(station => station.spreads.filter(Boolean).flatMap(spread => [spread[1], spread[5]]));
  // One station's blunders must not flatten every box.
  const limit = 4 * d3.max(stations.flatMap(station => station.spreads.filter(Boolean)), spread => Math.max(-spread[2], spread[4]));
  const perRow = Math.ceil(stations.length / Math.ceil(stations.length / MOST_STATIONS_IN_A_ROW));
  for (let first = 0; first < stations.length; first += perRow) {
    const row = stations.slice(first, first + perRow);
    const area = chart(parent, first ? `stations-${first / perRow + 1}` : 'stations', 1100, 300, perRow > 14 ? 66 : 26);
    const x = d3.scaleBand(d3.range(perRow), [0, area.width]);
    const y = residualScale(area, [Math.min(limit, d3.max(ends, Math.abs))]);
    const width = Math.min(16, x.bandwidth() / 3);
    row.forEach((station, i) => station.spreads.forEach((spread, wave) => {
      if (!spread) return;
      const [number, low, lower, median, upper, high] = spread;
      const middle = x(i) + x.bandwidth() / 2 + (wave - 0.5) * (width + 2);
      const box = area.inside.append('g').attr('class', 'box');
      box.append('title').text(`${station.name} ${WAVES[wave].name}: median ${median} s of ${count(number)}`);
      rule(box, middle, y(low), middle, y(high), WAVES[wave].colour);
      box.append('rect').attr('x', middle - width / 2).attr('width', width).attr('y', y(upper)).attr('height', y(lower) - y(upper))
        .attr('fill', d3.interpolateRgb(WAVES[wave].colour, '#fff')(0.6)).attr('stroke', WAVES[wave].colour);
      rule(box, middle - width / 2, y(median), middle + width / 2, y(median), INK).attr('stroke-width', 1.6);
    }));
    const names = axis(area, 'Bottom', x, '', made => made.tickFormat(i => row[i]?.name ?? '')).selectAll('text');
    if (perRow > 14) names.attr('transform', 'translate(-7,3) rotate(-50)').attr('text-anchor', 'end');
    waveKey(area);
    area.caption.text('Residuals by station: the median, the quartiles, and the 5th and 95th percentiles.');
  }
}

function drawHistogram(parent, {key, title, decimals}, values, width) {
  const area = chart(parent, `histogram-${key.toLowerCase()}`, width, 240);
  let [low, high] = key === 'GAP' ? [0, 360] : bulk(values);
  if (key === 'RMS') low = 0;
  // Bins finer than the values' last digit would leave gaps between the bars.
  const digits = d3.range(decimals).find(n => values.every(value => Math.abs(value - +value.toFixed(n)) < 1e-9)) ?? decimals;
  const step = key === 'GAP' ? 15 : Math.max(d3.tickStep(low, high, Math.max(8, Math.min(30, 2 * Math.sqrt(values.length)))) || 0, 10 ** -digits);
  // Values are rounded, so many lie exactly on an edge.
  const bin = value => Math.floor(Math.min(value, key === 'GAP' ? 359 : Infinity) / step + 1e-6);
  const inside = values.filter(value => value >= low && value <= high);
  const bars = d3.rollups(inside, members => members.length, bin);
  const x = d3.scaleLinear([bin(low) * step, (bin(high) + 1) * step], [0, area.width]);
  const y = d3.scaleLinear([0, 1.08 * d3.max(bars, bar => bar[1])], [area.height, 0]);
  area.inside.selectAll('rect').data(bars).join('rect').attr('class', 'bar').attr('x', ([n]) => x(n * step)).attr('width', x(step) - x(0))
    .attr('y', bar => y(bar[1])).attr('height', bar => y(0) - y(bar[1])).attr('fill', '#5b8db8').attr('stroke', '#fff').attr('stroke-width', 0.6);
  axis(area, 'Bottom', x, title, made => key === 'GAP' ? made.tickValues(d3.range(0, 361, 90)) : made);
  axis(area, 'Left', y, 'Events', made => made.tickValues(y.ticks(5).filter(Number.isInteger)).tickFormat(d3.format('~s')));
  area.caption.text(`Median ${d3.median(values).toFixed(decimals)}.${beyond(values.length - inside.length)}`);
}

function drawTrials(parent, trials) {
  const area = chart(parent, 'trials', 400, 260);
  const x = d3.scaleLinear([0, 1.15 * d3.max(trials, trial => trial.rms) || 0.01], [0, area.width]);
  const y = d3.scaleLinear(widened(d3.extent(trials.flatMap(trial => [trial.start, trial.depth]))), [0, area.height]);
  for (const {start, depth, rms, outcome} of d3.sort(trials, trial => trial.outcome === 'best')) {
    rule(area.inside, 0, y(start), x(rms), y(depth), '#b8c0c8');
    area.inside.append('circle').attr('cx', x(rms)).attr('cy', y(depth)).attr('r', 4.5).attr('stroke', INK).attr('fill', outcome === 'best' ? '#e4007c' : outcome ? INK : '#fff');
  }
  axis(area, 'Bottom', x, 'RMS, s');
  axis(area, 'Left', y, 'Depth, km');
  area.caption.text('Each run, from its starting depth on the axis to where it ended. The best trial is red, and the runs after it are dark.');
}
