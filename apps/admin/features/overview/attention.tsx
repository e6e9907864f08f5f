import { JOB_NAMES } from '../../components/feedback/job-progress.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { inPlainWords } from '../../lib/api/messages.ts';
import type { Format } from '../../lib/format/format.ts';
import { paths } from '../../lib/paths.ts';
import { ApprovalButtons } from '../live/approval.tsx';
import type { Attention } from './attention-list.tsx';
import type { Overview } from './overview-query.ts';

const WEEK_MS = 7 * 86_400_000;

function failedJobs(format: Format, { failedJobs, recentJobs }: Overview, now: number): Attention {
  const jobs = [...failedJobs.nodes, ...recentJobs.nodes.filter(({ failed }) => failed > 0)]
    .filter(({ createdAt }) => now - Date.parse(createdAt) < WEEK_MS)
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  return {
    title: 'Failed jobs',
    advice: 'From the last seven days.',
    tone: 'bad',
    total: jobs.length,
    allHref: paths.jobs,
    rows: jobs.slice(0, 5).map(({ id, kind, error, errorParameters, failed, total, createdAt }) => ({
      key: id,
      title: JOB_NAMES[kind] ?? 'Job',
      href: `${paths.jobs}&job=${id}&only=failed`,
      detail: `${format.dateTime(createdAt)} · ${error ? inPlainWords({ message: error, parameters: errorParameters }) : `${format.number(failed)} of ${format.number(total)} failed`}`,
    })),
  };
}

/** The lists that hold anything, the most pressing first. */
export function needingAttention(format: Format, overview: Overview, now: number): Attention[] {
  const { approvals, rewardsWaiting, outdated } = overview;
  const lists: Attention[] = [
    {
      title: 'Awaiting approval',
      advice: 'These ladders go live once a second person agrees.',
      tone: 'info',
      total: approvals.totalCount,
      rows: approvals.nodes.map((publication) => ({
        key: publication.id,
        title: publication.product.title,
        href: paths.live(publication.product.sku),
        detail: `${publication.ladder.scenario.name}, version ${publication.ladder.version} · asked by ${publication.requestedBy}`,
        aside: <ApprovalButtons publication={publication} />,
      })),
    },
    {
      title: 'Plans that reward waiting',
      advice: 'Shoppers gain by holding out for a lower price.',
      tone: 'bad',
      total: rewardsWaiting.totalCount,
      allHref: `${paths.products}?filter=rewards-waiting`,
      rows: rewardsWaiting.nodes.map(({ id, name, product, latestLadder }) => {
        const { liveLadder: live } = product;
        const ladder = live?.scenario.id === id && !live.robust ? live : latestLadder;
        return {
          key: id,
          title: product.title,
          href: paths.scenario(id),
          detail: ladder
            ? `${name} · waiting saves up to ${format.money(ladder.policy.feasibility.largestGain, ladder.currency)}`
            : name,
          aside: ladder?.live ? <Status tone="brand">Live</Status> : <Status>Draft</Status>,
        };
      }),
    },
    {
      title: 'Ladders older than their inputs',
      advice: 'Recompute them before you rely on their figures.',
      tone: 'warn',
      total: outdated.totalCount,
      allHref: `${paths.products}?filter=outdated`,
      rows: outdated.nodes.map(({ id, name, product }) => ({
        key: id,
        title: product.title,
        href: paths.scenario(id),
        detail: name,
      })),
    },
    failedJobs(format, overview, now),
  ];
  return lists.filter(({ total }) => total > 0);
}
