import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { perProcess, type Services } from '../runtime/context.ts';

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

export interface Metrics {
  readonly registry: Registry;
  readonly sockets: Gauge;
  /** Labels come from the schema and the routes, never from a caller's text, so the series stay few. */
  countRequest(
    request: { route: string; field?: string; code?: string },
    status: number,
    seconds: number,
  ): void;
}

function addGauges(registers: Registry[], { solver, pool }: Services): void {
  new Gauge({
    registers,
    name: 'rungs_solver_waiting',
    help: 'Calculations that wait for a thread.',
    collect() {
      this.set(solver.waiting);
    },
  });
  new Gauge({
    registers,
    name: 'rungs_database_connections',
    help: 'Pooled connections that are busy or idle, and queries that wait for one.',
    labelNames: ['state'],
    collect() {
      this.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
      this.set({ state: 'idle' }, pool.idleCount);
      this.set({ state: 'waiting' }, pool.waitingCount);
    },
  });
  new Gauge({
    registers,
    name: 'rungs_queue_messages',
    help: 'Unfinished messages of each queue, for the whole installation.',
    labelNames: ['queue', 'state'],
    async collect() {
      const { rows } = await pool.query<{ queue: string; state: string; count: number }>(
        `SELECT name AS queue, count(*)::int,
           CASE WHEN state = 'active' THEN 'running' WHEN start_after > now() THEN 'deferred' ELSE 'ready' END AS state
         FROM pgboss.job WHERE state < 'completed' GROUP BY 1, 3`,
      );
      this.reset();
      for (const { count, ...labels } of rows) this.set(labels, count);
    },
  });
}

export const metricsOf = perProcess((services): Metrics => {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  addGauges(registers, services);
  const durations = new Histogram({
    registers,
    name: 'rungs_http_request_duration_seconds',
    help: 'Time to answer a request; `field` is the first root field of a GraphQL operation.',
    labelNames: ['route', 'field', 'status'],
    buckets: SECONDS,
  });
  const errors = new Counter({
    registers,
    name: 'rungs_errors_total',
    help: 'Requests that were answered with an error.',
    labelNames: ['code'],
  });
  return {
    registry,
    sockets: new Gauge({
      registers,
      name: 'rungs_websocket_connections',
      help: 'Open WebSocket connections.',
    }),
    countRequest({ route, field = '', code }, status, seconds) {
      durations.observe({ route, field, status }, seconds);
      if (code) errors.inc({ code });
    },
  };
});
