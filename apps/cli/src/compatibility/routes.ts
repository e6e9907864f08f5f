import { mayActAs, Role, type Route, routes } from '@rungs/api';
import { linesOf, type Surface } from './surface.ts';

function callersOf({ roles }: Route): string[] {
  const everyRole = Object.values(Role);
  return roles === 'public' ? ['anyone', ...everyRole] : everyRole.filter((role) => mayActAs(role, roles));
}

/** Each line is a method, a path and who may call it. A parameter's name is no part of an address. */
export function describeRoutes(table: readonly Route[]): string {
  const lines = table.map((route) =>
    [route.method.toUpperCase(), route.path.replace(/:\w+/g, ':id'), ...callersOf(route)].join(' '),
  );
  return `${lines.sort().join('\n')}\n`;
}

function callersByRoute(text: string): Map<string, string[]> {
  const lines = linesOf(text).map((line) => line.split(' '));
  return new Map(lines.map((words) => [words.slice(0, 2).join(' '), words.slice(2)]));
}

export const httpRoutes: Surface = {
  file: 'routes.txt',
  describe: () => describeRoutes(routes),
  breakingChanges(snapshot, current) {
    const kept = callersByRoute(current);
    return [...callersByRoute(snapshot)].flatMap(([route, callers]) => {
      const admitted = kept.get(route);
      if (!admitted) return [`\`${route}\` was removed.`];
      const refused = callers.filter((caller) => !admitted.includes(caller));
      return refused.length > 0 ? [`\`${route}\` no longer admits ${refused.join(', ')}.`] : [];
    });
  },
};
