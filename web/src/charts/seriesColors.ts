import { nullText } from '../format';
import type { Palette } from '../ui/palette';
import { type Claim, type ColorMemory, digest, today } from './colorMemory';
import { mix } from './shared/color';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Remembers which colour each series got, so that it keeps it in every chart and under every filter. */
export class SeriesColors {
  private readonly fixed: Map<string, string>;
  /** By group and label. */
  private readonly claims = new Map<string, Claim>();
  /** The colour that each label got first, in whichever group. */
  private readonly usual = new Map<string, number>();

  /** `labelColors` is a dashboard's `label_colors`. */
  constructor(
    labelColors: Record<string, string> = {},
    private readonly memory?: ColorMemory,
  ) {
    this.fixed = new Map(Object.entries(labelColors).filter(([, color]) => typeof color === 'string'));
    for (const claim of memory?.read() ?? []) {
      this.keep(claim);
    }
  }

  /** The colour of a chart's only series. It tells nothing apart, so all such charts share the first. */
  single(label: string, palette: Palette): string {
    return this.fixed.get(label) ?? colorOf(0, palette);
  }

  /**
   * Colours for values that are drawn together. New ones are served by name, so that it does not matter how they rank
   * today or which chart was answered first. More than the palette holds are served as given, the largest first.
   */
  assign(group: string, labels: readonly string[], palette: Palette): Map<string, string> {
    return this.assignInOrder(group, labels.length > palette.series.length ? labels : labels.toSorted(byName), palette);
  }

  /** For labels in an order that the author chose. Those of one group (the values of one column) get different colours. */
  assignInOrder(groupName: string, labels: readonly string[], palette: Palette): Map<string, string> {
    const group = digest(groupName);
    const open = [...new Set(labels)]
      .filter((text) => !this.fixed.has(text) && text !== nullText)
      .map((text) => ({ text, label: digest(text) }))
      .map((each) => ({ ...each, own: this.claims.get(`${group} ${each.label}`) }))
      .sort((a, b) => Number(!a.own) - Number(!b.own));
    const held = new Set([...this.claims.values()].filter((claim) => claim.group === group).map(({ slot }) => slot));
    const wished = new Set(open.map(({ label }) => this.usual.get(label)));

    // What is unknown is grey.
    const colors = new Map([[nullText, palette.textMuted], ...this.fixed]);
    const used = new Set<number>();
    const day = today();
    let free = 0;
    for (const { text, label, own } of open) {
      let slot = own?.slot ?? this.usual.get(label);
      // Two labels that got one colour in different groups may meet here. Telling them apart matters more.
      if (slot === undefined || used.has(slot)) {
        while (held.has(free) || wished.has(free) || used.has(free)) {
          free++;
        }
        slot = free;
      }
      used.add(slot);
      this.keep({ group, label, slot, day });
      colors.set(text, colorOf(slot, palette));
    }
    if (open.some(({ own }) => own?.day !== day)) {
      this.memory?.write([...this.claims.values()]);
    }
    return colors;
  }

  private keep(claim: Claim): void {
    this.claims.set(`${claim.group} ${claim.label}`, claim);
    this.usual.set(claim.label, this.usual.get(claim.label) ?? claim.slot);
  }
}

/** Past the end of the palette, its colours come again lighter, then darker. */
function colorOf(slot: number, { series }: Palette): string {
  const color = series[slot % series.length] ?? '';
  const round = Math.floor(slot / series.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#ffffff' : '#000000', round === 1 ? 0.4 : 0.3);
}
