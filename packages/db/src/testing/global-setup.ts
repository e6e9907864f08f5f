import { withConnection } from '../connection.ts';
import { startThrowaway } from '../embedded/throwaway.ts';
import { migrate } from '../migrate.ts';
import { databaseUrl, TEMPLATE } from './test-database.ts';

/** Starts the run's cluster, with the migrated template that test databases are copied from. */
export async function setup() {
  const cluster = await startThrowaway();
  try {
    await withConnection(cluster.url, (client) => client.query(`CREATE DATABASE ${TEMPLATE}`));
    await migrate(databaseUrl(cluster.url, TEMPLATE));
  } catch (error) {
    await cluster.stop();
    throw error;
  }
  process.env.RUNGS_TEST_CLUSTER_URL = cluster.url;
  return () => cluster.stop();
}
