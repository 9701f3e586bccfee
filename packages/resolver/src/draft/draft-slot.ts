const MOST_COPIES = 1000;

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything with their three methods. */
export interface DraftStorage {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
}

/** One key in a storage, and the copies that were set aside from it. Each method throws if the storage does. */
export class DraftSlot {
  readonly #key: string;
  readonly #storage: DraftStorage;

  /** Where storage is forbidden, even naming `localStorage` throws. */
  constructor(key: string, storage: DraftStorage = localStorage) {
    this.#key = key;
    this.#storage = storage;
  }

  read(): string | undefined {
    return this.#storage.getItem(this.#key) ?? undefined;
  }

  write(text: string): void {
    this.#storage.setItem(this.#key, text);
  }

  /** Copies text to a key of its own, unless it has been copied already. */
  setAside(text: string): void {
    const keys = this.#keptKeys();
    if (keys.some((key) => this.#storage.getItem(key) === text)) return;
    this.#storage.setItem(this.#keptKey(keys.length + 1), text);
  }

  remove(): void {
    this.#storage.removeItem(this.#key);
  }

  /** Removes the copies too. */
  clear(): void {
    for (const key of [this.#key, ...this.#keptKeys().reverse()]) this.#storage.removeItem(key);
  }

  #keptKey(copy: number): string {
    return `${this.#key}:kept-${copy}`;
  }

  #keptKeys(): string[] {
    const keys: string[] = [];
    // A storage that ignores its key would have no end of them.
    for (let copy = 1; copy <= MOST_COPIES && this.#storage.getItem(this.#keptKey(copy)) != null; copy++)
      keys.push(this.#keptKey(copy));
    return keys;
  }
}
