/** Which colour of the palette a label of a group has. */
export interface Claim {
  group: string;
  label: string;
  slot: number;
  /** The day on which it was last drawn, counted from 1970. */
  day: number;
}

/** A label that is no longer drawn gives its colour back. */
const daysKept = 35;
const mostKept = 400;

export const today = () => Math.floor(Date.now() / 86_400_000);

/** Stands in for a label, so that no value of the data is left in the browser as text. FNV-1a. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** Keeps one dashboard's colours from visit to visit. Where the browser stores nothing, they last for the visit. */
export class ColorMemory {
  private readonly key: string;

  constructor(name: string) {
    this.key = `series-colors-${name}`;
  }

  read(): Claim[] {
    try {
      const claims: Claim[] = JSON.parse(localStorage.getItem(this.key) ?? '[]');
      return claims.filter(({ day }) => today() - day <= daysKept);
    } catch {
      return [];
    }
  }

  write(claims: Claim[]): void {
    try {
      localStorage.setItem(this.key, JSON.stringify(claims.toSorted((a, b) => a.slot - b.slot).slice(0, mostKept)));
    } catch {
      // Storage is full or forbidden.
    }
  }
}
