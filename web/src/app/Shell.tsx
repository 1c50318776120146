import { useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, useState } from 'react';
import { Navigate, Outlet } from 'react-router';
import { FolderWatch } from '../bundles/FolderWatch';
import { useSignInLink } from '../signin/link';
import { Loaded } from '../ui/states';
import { PageChange } from './PageChange';
import classes from './Shell.module.css';
import { meQuery, useMe, whenSessionExpires } from './session';
import { TopBar } from './TopBar';

const SignInAgain = lazy(async () => ({ default: (await import('../signin/SignInAgain')).SignInAgain }));

export function Shell() {
  const me = useQuery(meQuery);
  const [expired, setExpired] = useState(false);
  useEffect(() => whenSessionExpires(() => setExpired(true)), []);
  return (
    <Loaded query={me}>
      {(user) => (
        <div className={classes.shell}>
          <a className={classes.skip} href="#content">
            Skip to the content
          </a>
          <PageChange />
          <TopBar />
          <FolderWatch />
          <main id="content" tabIndex={-1}>
            <Outlet />
          </main>
          <Suspense>
            {expired && user && <SignInAgain username={user.username} onClose={() => setExpired(false)} />}
          </Suspense>
        </div>
      )}
    </Loaded>
  );
}

export function RequireUser() {
  const signIn = useSignInLink();
  return useMe() ? <Outlet /> : <Navigate to={signIn} replace />;
}
