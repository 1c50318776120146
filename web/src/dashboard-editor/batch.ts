import type { ChartLine } from '../dashboard/model';

type Ask = (charts: number[], signal: AbortSignal) => AsyncIterable<ChartLine>;

interface Wish {
  chartId: number;
  signal: AbortSignal;
  resolve: (line: ChartLine) => void;
  reject: (error: unknown) => void;
}

let gathering: Wish[] = [];

/**
 * One chart's line. The charts that ask at the same moment, as those of a tab do when it opens, go in one request, so that
 * the server reads the draft once and shares scans among them. They show one draft, so the first one's `ask` serves all.
 */
export function askTogether(chartId: number, signal: AbortSignal, ask: Ask): Promise<ChartLine> {
  return new Promise((resolve, reject) => {
    if (gathering.push({ chartId, signal, resolve, reject }) === 1) {
      queueMicrotask(() => {
        const wishes = gathering;
        gathering = [];
        void answer(wishes, ask);
      });
    }
  });
}

async function answer(wishes: Wish[], ask: Ask): Promise<void> {
  const request = new AbortController();
  const waiting = new Set(wishes);
  const endIfUnwanted = () => [...waiting].every(({ signal }) => signal.aborted) && request.abort();
  for (const { signal } of wishes) {
    signal.addEventListener('abort', endIfUnwanted);
  }

  let failure: unknown = new Error('The answer ended before this chart arrived.');
  try {
    const charts = wishes.map(({ chartId }) => chartId);
    for await (const line of ask(charts, request.signal)) {
      for (const wish of wishes.filter(({ chartId }) => chartId === line.chart_id)) {
        waiting.delete(wish);
        wish.resolve(line);
      }
    }
  } catch (error) {
    failure = error;
  }
  for (const wish of waiting) {
    wish.reject(failure);
  }
}
