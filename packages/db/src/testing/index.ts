export { freePort } from '../embedded/free-port.ts';
export { startThrowaway } from '../embedded/throwaway.ts';
export { createTestDatabase } from './test-database.ts';
export { temporaryFolder } from './temporary-folder.ts';
