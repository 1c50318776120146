import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { type Chrome, Dashboard } from '../dashboard';
import { Notice } from '../ui/Notice';
import { Providers } from '../ui/Providers';
import { ErrorState, LoadingState } from '../ui/states';
import classes from './Frame.module.css';
import type { Session } from './session';
import { chromeInAddress } from './superset';
import { lookOf, withoutStorage } from './theme';

const noToken = new Error('This site has not given you access to it yet. It will show as soon as it does.');

export function Themed({ isDark = false, children }: { isDark?: boolean; children: ReactNode }) {
  return (
    <Providers colorSchemeManager={withoutStorage} forceColorScheme={isDark ? 'dark' : 'light'}>
      {children}
    </Providers>
  );
}

export function Frame({ session }: { session: Session }) {
  const state = useSyncExternalStore(session.subscribe, () => session.state);
  const { settings, store, error } = state;
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)', false, { getInitialValueInEffect: false });
  const { isDark, variables } = lookOf(settings.theme, prefersDark, settings.accent, state.themeConfig);
  useLayoutEffect(() => {
    for (const [name, value] of Object.entries(variables)) {
      document.documentElement.style.setProperty(name, value ?? null);
    }
  }, [variables]);

  const chrome = useMemo((): Chrome => {
    const hides = (part: string) => settings.hide?.split(/[\s,]+/).includes(part);
    return {
      ...chromeInAddress,
      hideTitle: hides('title') || chromeInAddress.hideTitle,
      hideTabs: hides('tabs') || chromeInAddress.hideTabs,
      hideFilterBar: hides('filters') || chromeInAddress.hideFilterBar,
      hideChartControls: hides('controls') || chromeInAddress.hideChartControls,
    };
  }, [settings.hide]);

  return (
    <Themed isDark={isDark}>
      {state.isWaitingForToken && (
        <div className={classes.waiting} role="status">
          <Notice tone="warn">Waiting for this site to renew your access. Your filters are kept.</Notice>
        </div>
      )}
      {store && (
        <Dashboard key={store.id} store={store} chrome={chrome} locale={settings.locale} problems={state.problems} />
      )}
      {!store && (
        <div className={settings.chart === undefined ? classes.opening : undefined}>
          {state.hasNoToken ? (
            <ErrorState error={noToken} />
          ) : error ? (
            <ErrorState error={error} onRetry={() => session.open()} />
          ) : (
            <LoadingState />
          )}
        </div>
      )}
    </Themed>
  );
}
