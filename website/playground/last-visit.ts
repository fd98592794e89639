const KEY = 'veritype-playground';

/** What this tab's playground held when it was left. */
export interface LastVisit {
  /** The fragment in the address, which can be a moment behind the last edit. */
  readonly address: string | undefined;
  readonly fragment: string;
}

export function readLastVisit(): LastVisit | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as LastVisit | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveLastVisit(visit: LastVisit): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(visit));
  } catch {
    // Storage can be full or forbidden. The address in the browser's history still has the code.
  }
}
