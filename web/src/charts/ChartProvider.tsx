import { createContext, type ReactNode, use, useMemo } from 'react';
import { defaultLocale, validLocale } from '../format';
import { type Palette, usePalette } from '../ui/palette';
import { ColorMemory } from './colorMemory';
import { SeriesColors } from './seriesColors';

/** What a drawing takes from its surroundings. */
export interface Look {
  colors: SeriesColors;
  locale: string;
  palette: Palette;
}

const Shared = createContext<Omit<Look, 'palette'> | null>(null);

interface Props {
  /** The dashboard's `label_colors`. */
  labelColors?: Record<string, string> | null;
  /** The name under which this browser keeps the colours for the next visit. Embedded pages store nothing. */
  rememberAs?: string;
  locale?: string | null;
  children: ReactNode;
}

/** Charts inside one provider share their series' colours and a locale. A chart also works without one. */
export function ChartProvider({ labelColors, rememberAs, locale, children }: Props) {
  const fixed = JSON.stringify(labelColors ?? {});
  const colors = useMemo(
    () => new SeriesColors(JSON.parse(fixed), rememberAs ? new ColorMemory(rememberAs) : undefined),
    [fixed, rememberAs],
  );
  const shared = useMemo(() => ({ colors, locale: validLocale(locale) }), [colors, locale]);
  return <Shared value={shared}>{children}</Shared>;
}

export function useLook(): Look {
  const shared = use(Shared);
  const palette = usePalette();
  return useMemo(
    () => ({ palette, ...(shared ?? { colors: new SeriesColors(), locale: defaultLocale }) }),
    [shared, palette],
  );
}
