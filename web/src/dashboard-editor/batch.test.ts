import { expect, test } from 'vitest';
import { askTogether } from './batch';

const never = new AbortController().signal;

test('charts that ask at once share a request, and one that gets no line fails alone', async () => {
  const asked: number[][] = [];
  async function* ask(charts: number[]) {
    asked.push(charts);
    yield* charts.filter((id) => id !== 2).map((id) => ({ chart_id: id }));
  }
  const answers = await Promise.allSettled([1, 2, 3].map((id) => askTogether(id, never, ask)));
  expect(answers).toMatchObject([{ value: { chart_id: 1 } }, { status: 'rejected' }, { value: { chart_id: 3 } }]);
  await askTogether(4, never, ask);
  expect(asked).toEqual([[1, 2, 3], [4]]);
});

test('a request is cancelled when its last chart has left', async () => {
  const charts = [new AbortController(), new AbortController()];
  const request = await new Promise<AbortSignal>((started) => {
    async function* ask(_: number[], signal: AbortSignal) {
      started(signal);
      yield await new Promise<never>(() => {});
    }
    charts.forEach(({ signal }, id) => void askTogether(id, signal, ask));
  });
  charts[0]?.abort();
  expect(request.aborted).toBe(false);
  charts[1]?.abort();
  expect(request.aborted).toBe(true);
});
