export { freePort } from '../embedded/free-port.ts';
export { startThrowaway } from '../embedded/throwaway.ts';
export { createTestDatabase } from './test-database.ts';
