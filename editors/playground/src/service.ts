import code from 'embedded:worker';
import type { Questions, Reply, Request } from './protocol.js';

const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;

worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

export async function ask<Name extends keyof Questions>(
  question: Name,
  ...args: Parameters<Questions[Name]>
): Promise<Awaited<ReturnType<Questions[Name]>>> {
  const id = ++lastId;
  worker.postMessage({ id, question, args } satisfies Request);
  const { answer, error } = await new Promise<Reply>((resolve) => waiting.set(id, resolve));
  if (error !== undefined) throw new Error(error);
  return answer as Awaited<ReturnType<Questions[Name]>>;
}

/** Runs a task after a pause, and never two at once, so that a slow model cannot build up a queue. */
export function whenIdle(pause: number, task: () => Promise<void>): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isRunning = false;
  const request = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (isRunning) return request();
      isRunning = true;
      void task().finally(() => {
        isRunning = false;
      });
    }, pause);
  };
  return request;
}
