// Signals are caught only while there is something to undo. Otherwise Ctrl-C keeps its default
// effect, which also ends a synchronous call that no handler could break into.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MILLISECONDS = 3000;

const cleanups = new Set<() => void>();
const running = new Set<AbortController>();
let received: NodeJS.Signals | undefined;
let listening = false;

/** Runs the synchronous `cleanup` however the command ends, unless the result is called first. */
export function onExit(cleanup: () => void): () => void {
  cleanups.add(cleanup);
  updateListeners();
  return () => {
    cleanups.delete(cleanup);
    updateListeners();
  };
}

/** Runs `work` with a signal that Ctrl-C aborts, and gives it a moment to undo what it began. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  running.add(controller);
  updateListeners();
  try {
    return await work(controller.signal);
  } finally {
    running.delete(controller);
    updateListeners();
  }
}

export function runCleanups(): void {
  for (const cleanup of [...cleanups].reverse()) {
    cleanups.delete(cleanup);
    try {
      cleanup();
    } catch {
      // The command is ending; the other cleanups still have to run.
    }
  }
}

/** Dies of the signal that came, if one did, so that a calling shell stops its script too. */
export function endIfInterrupted(): void {
  if (!received) return;
  runCleanups();
  for (const signal of SIGNALS) process.off(signal, handleSignal);
  process.kill(process.pid, received);
}

function handleSignal(signal: NodeJS.Signals): void {
  const canWait = !received && running.size > 0;
  received = signal;
  if (!canWait) return endIfInterrupted();
  for (const controller of running) controller.abort();
  setTimeout(endIfInterrupted, GRACE_MILLISECONDS);
}

function updateListeners(): void {
  const needed = cleanups.size + running.size > 0;
  if (needed === listening) return;
  listening = needed;
  for (const signal of SIGNALS) process[needed ? 'on' : 'off'](signal, handleSignal);
}
