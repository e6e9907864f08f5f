import type { Command } from 'commander';
import { examples } from '../options.ts';
import { print } from '../output/print.ts';
import { Api, USER_ERROR } from './api.ts';
import { JOB, readJob } from './follow-job.ts';
import { graphql } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { reportJob, type JobOptions } from './report-job.ts';

const CANCEL = graphql(
  `
    mutation JobCancel($input: JobCancelInput!) {
      payload: jobCancel(input: $input) {
        job {
          ...Job
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [JOB, USER_ERROR],
);

export function addJobCommand(program: Command): void {
  remote(
    program
      .command('job')
      .summary('show, follow or cancel a job')
      .description('Shows where a job stands, with the items that failed.')
      .argument('<id>', 'the id that was printed when the job began')
      .option('--wait', 'follow it to its end')
      .option('--items', 'list the result of every item')
      .option('--cancel', 'stop it; items that are done stay done'),
  )
    .addHelpText('after', examples('rungs job JOB_ID --wait'))
    .action(async (id: string, options: RemoteOptions & JobOptions & { cancel?: boolean }) => {
      const api = new Api(options);
      if (!options.cancel) return reportJob(api, await readJob(api, id), options);
      const result = await api.mutate(CANCEL, { jobId: id });
      print(options, result, ({ job }) => [`Job ${id} is ${job.state.toLowerCase()}.`]);
    });
}
