export interface Engine {
  label: string;
  /** Absent for a database that is a file. */
  port?: number;
  /** What its URI's path names. */
  path: string;
}

export const engines: Record<string, Engine> = {
  postgresql: { label: 'PostgreSQL', port: 5432, path: 'Database' },
  mysql: { label: 'MySQL or MariaDB', port: 3306, path: 'Database' },
  clickhouse: { label: 'ClickHouse', port: 8123, path: 'Database' },
  trino: { label: 'Trino', port: 8080, path: 'Catalog' },
  mssql: { label: 'SQL Server', port: 1433, path: 'Database' },
  redshift: { label: 'Redshift', port: 5439, path: 'Database' },
  starrocks: { label: 'StarRocks', port: 9030, path: 'Database' },
  cockroachdb: { label: 'CockroachDB', port: 26257, path: 'Database' },
  duckdb: { label: 'DuckDB', path: 'File' },
  sqlite: { label: 'SQLite', path: 'File' },
};

const aliases: Record<string, string> = { postgres: 'postgresql', mariadb: 'mysql', clickhousedb: 'clickhouse' };

/** The key in `engines` of a scheme such as `postgresql+psycopg2`. */
export function backendOf(scheme: string): string {
  const backend = scheme.replace(/\+.*/, '');
  return Object.hasOwn(aliases, backend) ? String(aliases[backend]) : backend;
}

export function engineName(backend: string): string {
  return backend === 'unconnected' ? 'Unknown' : (engines[backendOf(backend)]?.label.split(' or ')[0] ?? backend);
}

export interface UriParts {
  scheme: string;
  user: string;
  password: string;
  host: string;
  port: string;
  path: string;
  options: string;
}

export const blankParts: UriParts = {
  scheme: 'postgresql',
  user: '',
  password: '',
  host: '',
  port: '',
  path: '',
  options: '',
};

const shape = /^([\w+]+):\/\/(?:([^:/]*)(?::([^@]*))?@)?(\[[^\]]*\]|[^/:?@]*)(?::(\d*))?(?:\/([^?]*))?(?:\?(.*))?$/;

/** Undefined for a URI that the form cannot show. */
export function readUri(uri: string): UriParts | undefined {
  const [, scheme = '', user = '', password = '', host = '', port = '', path = '', options = ''] =
    shape.exec(uri.trim()) ?? [];
  try {
    const decoded = {
      user: decodeURIComponent(user),
      password: decodeURIComponent(password),
      path: decodeURIComponent(path),
    };
    return Object.hasOwn(engines, backendOf(scheme)) ? { scheme, host, port, options, ...decoded } : undefined;
  } catch {
    return undefined;
  }
}

export function writeUri({ scheme, user, password, host, port, path, options }: UriParts): string {
  // ${NAME} names an environment variable, and must stay readable as one.
  const encode = (text: string) => (/^\$\{\w+\}$/.test(text) ? text : encodeURIComponent(text));
  const login = user || password ? `${encode(user)}${password && `:${encode(password)}`}@` : '';
  const server = engines[backendOf(scheme)]?.port ? `${login}${host.trim()}${port && `:${port}`}` : '';
  return `${scheme}://${server}/${path.split('/').map(encode).join('/')}${options && `?${options}`}`;
}

/** What an import left out of a connection. */
export function lackOf(database: { needs_address: boolean; needs_password: boolean }) {
  return (database.needs_address && 'address') || (database.needs_password && 'password') || undefined;
}
