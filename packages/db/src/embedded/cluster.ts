import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { DatabaseSetupError } from '../errors.ts';
import { postgresBinaries } from './binaries.ts';
import { databaseUser, readIfPresent, runningProcess } from './processes.ts';

const MAX_LOG_BYTES = 10_000_000;

/** PostgreSQL's files inside a data folder, and its programs run on them. */
export class Cluster {
  readonly #dataDir: string;
  readonly #home: string;
  readonly #log: string;
  /**
   * `#home` as PostgreSQL names it. Under root the folders above may be closed to the database
   * user, so it is handed the open folder instead of having their permissions loosened.
   */
  readonly #homeForChild: string;
  #binaries?: string;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#home = path.join(dataDir, 'postgres');
    this.#log = path.join(dataDir, 'postgres.log');
    this.#homeForChild = databaseUser && process.platform === 'linux' ? '/proc/self/fd/3' : this.#home;
  }

  url(port: number): string {
    const password = fs.readFileSync(path.join(this.#home, 'password'), 'utf8');
    return `postgresql://rungs:${password}@127.0.0.1:${port}/postgres`;
  }

  exists(): boolean {
    return fs.existsSync(path.join(this.#home, 'data'));
  }

  /** Builds the cluster under another name first, so an interrupted first start leaves nothing half made. */
  async create({ durable }: { durable: boolean }): Promise<void> {
    fs.mkdirSync(this.#home, { recursive: true, mode: 0o700 });
    const draft = path.basename(fs.mkdtempSync(path.join(this.#home, 'draft-')));
    const password = randomBytes(24).toString('hex');
    fs.writeFileSync(path.join(this.#home, 'password'), password, { mode: 0o600, flush: true });
    this.adopt();
    const initdb = this.#run('initdb', [
      `--pgdata=${this.#homeForChild}/${draft}`,
      `--pwfile=${this.#homeForChild}/password`,
      '--username=rungs',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // The built-in provider folds the case of every alphabet and is the same on every system.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      ...(durable ? [] : ['--no-sync']),
    ]);
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) throw this.failure();
    fs.renameSync(path.join(this.#home, draft), path.join(this.#home, 'data'));
  }

  /** Under root, hands the files to the database user: a new or copied folder belongs to root. */
  adopt(): void {
    if (!databaseUser || fs.statSync(this.#home).uid === databaseUser.uid) return;
    for (const entry of [...fs.readdirSync(this.#home, { recursive: true, encoding: 'utf8' }), '.']) {
      fs.lchownSync(path.join(this.#home, entry), databaseUser.uid, databaseUser.gid);
    }
  }

  serve(settings: Record<string, string | number>): ChildProcess {
    // A copied folder may have lost the mode that PostgreSQL insists on.
    fs.chmodSync(path.join(this.#home, 'data'), 0o700);
    this.#clearStalePid();
    const options = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
    return this.#run('postgres', ['-D', `${this.#homeForChild}/data`, ...options]);
  }

  failure(): DatabaseSetupError {
    const lines = (readIfPresent(this.#log) ?? '').trim().split('\n');
    const reason = lines.findLast((line) => /FATAL|PANIC|error:/.test(line)) ?? lines.at(-1) ?? '';
    return new DatabaseSetupError(`The embedded PostgreSQL did not start (see ${this.#log}): ${reason}`);
  }

  /** PostgreSQL takes any process with the recorded id for its predecessor, even a dead or unrelated one. */
  #clearStalePid(): void {
    const file = path.join(this.#home, 'data/postmaster.pid');
    const pid = Number(readIfPresent(file)?.split('\n')[0]);
    if (runningProcess(pid)?.name !== 'postgres') fs.rmSync(file, { force: true });
  }

  #run(program: string, args: string[]): ChildProcess {
    this.#binaries ??= postgresBinaries(this.#dataDir);
    const logSize = fs.statSync(this.#log, { throwIfNoEntry: false })?.size ?? 0;
    if (logSize > MAX_LOG_BYTES) fs.renameSync(this.#log, `${this.#log}.old`);
    const log = fs.openSync(this.#log, 'a', 0o600);
    const home = fs.openSync(this.#home, 'r');
    try {
      // Detached, so that Ctrl-C reaches Rungs alone, which drains before it stops the database.
      return spawn(path.join(this.#binaries, program), args, {
        ...databaseUser,
        cwd: '/',
        detached: true,
        env: { LC_ALL: 'C', TZ: 'UTC' },
        stdio: ['ignore', log, log, home],
      });
    } finally {
      fs.closeSync(log);
      fs.closeSync(home);
    }
  }
}
