import { timeLeftEstimator, type Progress } from '../core/progress.ts';
import type { Call } from '../service/pool/call.ts';
import { interruptible } from './interrupt.ts';
import { notify } from './output.ts';
import { harmless } from './text-table.ts';

const LOG_INTERVAL_MS = 5000;

interface Display {
  readonly show: (percent: number, remaining: string) => void;
  readonly stop: () => void;
}

/** Runs long work with its progress and the time remaining on standard error, and lets Ctrl-C cancel it. */
export async function withProgress<Result>(
  label: string,
  work: (call: Call) => Promise<Result>,
): Promise<Result> {
  const display = process.stderr.isTTY ? await progressBar(harmless(label)) : logLines(label);
  const secondsLeft = timeLeftEstimator();

  function onProgress({ done, total }: Progress): void {
    const seconds = Math.ceil(secondsLeft({ done, total }, performance.now()) ?? 0);
    if (seconds <= 0) return;
    display.show(
      Math.floor((100 * done) / total),
      seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`,
    );
  }

  try {
    return await interruptible((signal) => work({ signal, onProgress }));
  } finally {
    display.stop();
  }
}

async function progressBar(label: string): Promise<Display> {
  const { default: bars } = await import('cli-progress');
  const bar = new bars.SingleBar({
    format: '{label} [{bar}] {value} %, {remaining} left',
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
  });
  return {
    show(percent, remaining) {
      if (bar.isActive) bar.update(percent, { remaining });
      else bar.start(100, percent, { label, remaining });
    },
    stop: () => bar.stop(),
  };
}

/** For a log file or a pipe, where a bar cannot be redrawn. */
function logLines(label: string): Display {
  let lastMs = -Infinity;
  return {
    show(percent, remaining) {
      if (performance.now() - lastMs < LOG_INTERVAL_MS) return;
      lastMs = performance.now();
      notify(`${label} ${percent} %, ${remaining} left`);
    },
    stop: () => undefined,
  };
}
