import { readSettings, SettingsError, type Settings } from '@rungs/api';
import { usageError } from '../output/failure.ts';

export function checkedSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  try {
    return readSettings(env);
  } catch (error) {
    throw error instanceof SettingsError ? usageError(error.message) : error;
  }
}
