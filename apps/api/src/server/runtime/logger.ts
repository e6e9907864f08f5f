import { destination, type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

const STANDARD_ERROR = 2;

/** JSON lines on standard error, which leaves standard output to what a person should read. */
export function createLogger(settings: Settings, stream?: DestinationStream): Logger {
  return pino(
    {
      level: settings.RUNGS_LOG_LEVEL,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    stream ?? destination(STANDARD_ERROR),
  );
}
