// Timers are tracked so that debounced work counts, with no guess at how long to wait for it.
const timers = new Set<unknown>();
let onNoTimers: (() => void) | undefined;

function forget(id: unknown): void {
  timers.delete(id);
  if (timers.size === 0) onNoTimers?.();
}

const startTimer = window.setTimeout.bind(window);
const stopTimer = window.clearTimeout.bind(window);

Object.assign(window, {
  setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number {
    const id = startTimer(() => {
      forget(id);
      callback(...args);
    }, delay);
    timers.add(id);
    return id;
  },
  clearTimeout(id?: number): void {
    stopTimer(id);
    forget(id);
  },
});

/** A background task runs after all others. An idle callback would not do: a headless page may never get one. */
function otherTasks(): Promise<void> {
  return scheduler.postTask(() => undefined, { priority: 'background' });
}

/** Resolves once no timer is pending, what changed is painted, and the main thread has nothing left to do. */
export async function idle(): Promise<void> {
  do {
    if (timers.size > 0) await new Promise<void>((resolve) => (onNoTimers = resolve));
    await otherTasks();
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await otherTasks();
  } while (timers.size > 0);
}
