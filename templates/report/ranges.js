// The ranges of axes.

/** Fewer values than these are all shown, since none of them is a small minority. */
const FEW = 20;
/** A range that would grow by no more than this factor takes all values too. */
const CHEAP = 1.25;

/**
 * The range of the values, without the few that would squeeze all others into a corner. Those are the ones that lie beyond
 * the outer `share` by more than `slack` times the width of what is between.
 */
export function bulk(values, share = 0.01, slack = 0.25) {
  const sorted = Float64Array.from(values).sort();
  const outer = Math.ceil(share * sorted.length);
  const [low, high] = [sorted[outer], sorted.at(-1 - outer)];
  if (sorted.length < FEW || low === high) return [sorted[0], sorted.at(-1)];
  const reach = slack * (high - low);
  const kept = [sorted[d3.bisectLeft(sorted, low - reach)], sorted[d3.bisectRight(sorted, high + reach) - 1]];
  return sorted.at(-1) - sorted[0] <= CHEAP * lengthOf(kept) ? [sorted[0], sorted.at(-1)] : kept;
}

export function widened([low, high], share = 0.05) {
  const margin = (high - low) * share || Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

/** A range of that length around the middle of another. */
export function around(range, length) {
  return [d3.mean(range) - length / 2, d3.mean(range) + length / 2];
}

export function lengthOf([low, high]) {
  return high - low;
}
