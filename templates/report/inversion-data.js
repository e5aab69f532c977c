// The data of an inversion's page, as InversionReport.java wrote them.

export const inversion = JSON.parse(document.getElementById('data').textContent);
export const layers = inversion.layers.map(([p, s, unresolved, remark], i) => ({rays: [p, s], unresolved, remark, top: inversion.tops[i]}));
export const events = inversion.events.map(([longitude, latitude, depth]) => ({place: [longitude, latitude], depth}));
export const stations = inversion.stations.map(([name, longitude, latitude, ...delays]) => ({name, place: [longitude, latitude], delays}));
export const solutions = [inversion.result, ...inversion.others];

/** The lines of the three crusts, in any figure that has them. */
export const CRUSTS = [
  {key: 'start', name: 'start', style: {stroke: '#7b848e', width: 1.3, dashes: '5 3'}},
  {key: 'result', name: 'result', style: {width: 2}},
  {key: 'hypo71', name: 'Hypo71’s form', style: {width: 1.2, dashes: '1.5 2.5'}}];
