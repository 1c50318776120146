import { Button } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import { ApiError } from '../../api/client';
import { useMe } from '../../app/session';
import { useSignInLink } from '../../signin/link';
import { EmptyState, Loaded } from '../../ui/states';

const toList = (
  <Button component={Link} to="/dashboards" variant="default" size="xs">
    See the dashboards
  </Button>
);

/** Public dashboards open for anyone. A visitor who is refused is asked to sign in, and then comes back. */
export function Opened<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  const isVisitor = useMe() === null;
  const signIn = useSignInLink();
  const status = query.error instanceof ApiError ? query.error.status : null;
  if (status === 401 && isVisitor) {
    return <Navigate to={signIn} replace />;
  }
  if (status === 404) {
    return (
      <EmptyState icon={SearchX} title="This dashboard cannot be opened" action={!isVisitor && toList}>
        It does not exist, or you have no access to it. Check the link, or ask its owner.
      </EmptyState>
    );
  }
  return <Loaded query={query}>{children}</Loaded>;
}
