// How each library reads lines in ways that no setting reproduces. A program gets a TODO for each habit that it can meet.
import { allCommands, type Program } from '../model.js';
import { CAC } from './cac.js';
import { COMMANDER } from './commander.js';
import type { Habit } from './habit.js';
import { YARGS } from './yargs.js';

export const HABITS = { commander: COMMANDER, cac: CAC, yargs: YARGS };

export function habitsOf({ library, root }: Program): Habit[] {
  const commands = allCommands(root);
  return Object.values<Habit>(HABITS[library]).filter(({ touches }) => commands.some(touches));
}
