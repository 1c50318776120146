import { createRoot } from 'react-dom/client';
import { readBoot } from '../api/boot';
import { setCredentials } from '../api/client';
import { queryClient } from '../ui/Providers';
import { ErrorState } from '../ui/states';
import type { OrielFilters } from './element/types';
import { reportEvents } from './events';
import { Frame, Themed } from './Frame';
import { openDialogsInView, watchHeight } from './height';
import { awaitHost, type Host } from './host';
import type { HostSettings } from './protocol';
import { Session } from './session';
import { reportDataMasks, supersetMethods } from './superset';
import { GuestToken } from './token';

const { dashboardId, sites } = readBoot<{ dashboardId: number; sites: string[] | null }>();
const content = document.getElementById('root') ?? document.body;
const root = createRoot(content);

awaitHost(sites).then(serve, (error) =>
  root.render(
    <Themed>
      <ErrorState title="This dashboard cannot be shown here" error={error} />
    </Themed>,
  ),
);

function serve(host: Host): void {
  const session = new Session(host, dashboardId, (store) =>
    (host.element ? reportEvents : reportDataMasks)(host, store),
  );
  const token = new GuestToken({
    ask: host.element && (() => host.emit('renewToken')),
    onWaiting: (isWaitingForToken) => session.set({ isWaitingForToken }),
    onRenewed(isOtherViewer) {
      if (isOtherViewer) {
        queryClient.clear();
        session.open();
      } else {
        session.retry();
      }
    },
  });
  setCredentials(token);
  session.open();
  host.serve({
    ...supersetMethods(host, session, content),
    guestToken: ({ guestToken }: { guestToken: string }) => token.set(guestToken),
    noToken() {
      token.forget();
      session.close();
    },
    setFilters: ({ filters }: { filters: OrielFilters }) => session.setFilters(filters),
    configure(settings: HostSettings) {
      const isOtherDay = settings.timeZone !== session.state.settings.timeZone;
      session.set({ settings });
      if (isOtherDay) {
        session.open();
      }
    },
  });

  root.render(<Frame session={session} />);
  openDialogsInView();
  if (host.element) {
    // Not before there is something to measure, or the element would collapse for a moment.
    watchHeight(content, (height) => height > 0 && host.emit('resize', height));
  }
}
